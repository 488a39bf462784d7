package dev.galley.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class KeyedSerialExecutorTest {

    private final KeyedSerialExecutor<String> executor = new KeyedSerialExecutor<>();
    private final CompletableFuture<Void> first = new CompletableFuture<>();
    private final List<String> ran = new CopyOnWriteArrayList<>();

    @Test
    void aStepWaitsOnlyForThoseOfItsOwnKey() {
        executor.submit("a", () -> first);
        CompletableFuture<Void> second = submit("a");
        submit("b").join();
        assertThat(ran).containsExactly("b");

        first.complete(null);
        second.join();

        assertThat(ran).containsExactly("b", "a");
    }

    @Test
    void aFailureFailsAllThatWaitBehindItAndNothingLater() {
        executor.submit("a", () -> first);
        CompletableFuture<Void> last = first;
        for (int i = 0; i < 20_000; i++) {
            last = submit("a");
        }

        first.completeExceptionally(new IllegalStateException("No broker"));

        assertThatThrownBy(last::join).hasRootCauseMessage("No broker");
        assertThat(ran).isEmpty();
        submit("a").join();
        assertThat(ran).containsExactly("a");
    }

    private CompletableFuture<Void> submit(String key) {
        return executor.submit(key, () -> CompletableFuture.runAsync(() -> ran.add(key), Runnable::run))
                .toCompletableFuture();
    }
}
