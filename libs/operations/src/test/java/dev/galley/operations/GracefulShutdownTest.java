package dev.galley.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class GracefulShutdownTest {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    private final GracefulShutdown gracefulShutdown = new GracefulShutdown();

    @Test
    void aStopWaitsForRunningWorkAndLetsNoMoreBegin() throws InterruptedException {
        CompletableFuture<String> work = new CompletableFuture<>();
        CompletableFuture<String> running =
                gracefulShutdown.track(Uni.createFrom().completionStage(work)).subscribeAsCompletionStage();

        assertThat(gracefulShutdown.stopAndAwaitWork(Duration.ofMillis(1))).isFalse();
        CompletableFuture<String> late =
                gracefulShutdown.track(Uni.createFrom().item("begun")).subscribeAsCompletionStage();
        work.completeAsync(() -> "finished");

        assertThat(gracefulShutdown.stopAndAwaitWork(TIMEOUT)).isTrue();
        assertThat(running).succeedsWithin(TIMEOUT).isEqualTo("finished");
        assertThat(late).isNotDone();
    }

    @Test
    void workThatFailedIsNotWaitedFor() throws InterruptedException {
        assertThat(gracefulShutdown
                        .track(Uni.createFrom().failure(new IOException()))
                        .subscribeAsCompletionStage())
                .isCompletedExceptionally();

        assertThat(gracefulShutdown.stopAndAwaitWork(Duration.ZERO)).isTrue();
    }
}
