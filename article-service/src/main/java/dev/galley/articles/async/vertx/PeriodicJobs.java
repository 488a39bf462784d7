package dev.galley.articles.async.vertx;

import dev.galley.operations.GracefulShutdown;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Supplier;

/** Starts background work. Every replica runs every job, and a shutdown waits for the runs in progress. */
@Singleton
public final class PeriodicJobs {

    private final Vertx vertx;
    private final GracefulShutdown shutdown;

    PeriodicJobs(Vertx vertx, GracefulShutdown shutdown) {
        this.vertx = vertx;
        this.shutdown = shutdown;
    }

    public void every(Duration pause, String name, Supplier<Uni<Void>> work) {
        inBatches(pause, name, () -> work.get().replaceWith(false));
    }

    /** {@code batch} says whether there is more to do, and then runs again without the pause. */
    public PeriodicJob inBatches(Duration pause, String name, Supplier<Uni<Boolean>> batch) {
        PeriodicJob job = new PeriodicJob(
                vertx.getOrCreateContext(),
                name,
                pause,
                () -> shutdown.track(Uni.createFrom().deferred(batch::get)));
        job.wake();
        return job;
    }
}
