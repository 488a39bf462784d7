package dev.galley.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class DrainTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Drain drain = new Drain();

    @Test
    void aStopWaitsForTheWorkInHandAndLetsNoMoreBegin() throws InterruptedException {
        CompletableFuture<String> work = new CompletableFuture<>();
        CompletableFuture<String> inHand =
                drain.protect(Uni.createFrom().completionStage(work)).subscribeAsCompletionStage();

        assertThat(drain.close(Duration.ofMillis(1))).isFalse();
        CompletableFuture<String> late =
                drain.protect(Uni.createFrom().item("begun")).subscribeAsCompletionStage();
        work.completeAsync(() -> "finished");

        assertThat(drain.close(PATIENCE)).isTrue();
        assertThat(inHand).succeedsWithin(PATIENCE).isEqualTo("finished");
        assertThat(late).isNotDone();
    }

    @Test
    void workThatFailedIsNotWaitedFor() throws InterruptedException {
        assertThat(drain.protect(Uni.createFrom().failure(new IOException())).subscribeAsCompletionStage())
                .isCompletedExceptionally();

        assertThat(drain.close(Duration.ZERO)).isTrue();
    }
}
