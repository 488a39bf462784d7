package dev.galley.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class KeyedSequenceTest {

    private final KeyedSequence<String> sequence = new KeyedSequence<>();
    private final CompletableFuture<Void> first = new CompletableFuture<>();
    private final List<String> ran = new CopyOnWriteArrayList<>();

    @Test
    void aStepWaitsOnlyForThoseOfItsOwnKey() {
        sequence.append("a", () -> first);
        CompletableFuture<Void> second = append("a");
        append("b").join();
        assertThat(ran).containsExactly("b");

        first.complete(null);
        second.join();

        assertThat(ran).containsExactly("b", "a");
    }

    @Test
    void aFailureFailsAllThatWaitBehindItAndNothingLater() {
        sequence.append("a", () -> first);
        CompletableFuture<Void> last = first;
        for (int i = 0; i < 20_000; i++) {
            last = append("a");
        }

        first.completeExceptionally(new IllegalStateException("No broker"));

        assertThatThrownBy(last::join).hasRootCauseMessage("No broker");
        assertThat(ran).isEmpty();
        append("a").join();
        assertThat(ran).containsExactly("a");
    }

    private CompletableFuture<Void> append(String key) {
        return sequence.append(key, () -> CompletableFuture.runAsync(() -> ran.add(key), Runnable::run))
                .toCompletableFuture();
    }
}
