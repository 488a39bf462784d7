package dev.galley.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class GracefulShutdownTest {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    private final GracefulShutdown shutdown = new GracefulShutdown();

    @Test
    void aStopWaitsForRunningWorkAndLetsNoMoreBegin() throws InterruptedException {
        CompletableFuture<String> work = new CompletableFuture<>();
        CompletableFuture<String> running =
                shutdown.track(Uni.createFrom().completionStage(work)).subscribeAsCompletionStage();

        assertThat(shutdown.stopAndAwaitWork(Duration.ofMillis(1))).isFalse();
        CompletableFuture<String> late =
                shutdown.track(Uni.createFrom().item("begun")).subscribeAsCompletionStage();
        work.completeAsync(() -> "finished");

        assertThat(shutdown.stopAndAwaitWork(TIMEOUT)).isTrue();
        assertThat(running).succeedsWithin(TIMEOUT).isEqualTo("finished");
        assertThat(late).isNotDone();
    }

    @Test
    void workThatFailedIsNotWaitedFor() throws InterruptedException {
        assertThat(shutdown.track(Uni.createFrom().failure(new IOException())).subscribeAsCompletionStage())
                .isCompletedExceptionally();

        assertThat(shutdown.stopAndAwaitWork(Duration.ZERO)).isTrue();
    }
}
