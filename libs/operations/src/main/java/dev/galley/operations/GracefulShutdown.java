package dev.galley.operations;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.shutdown.ShutdownConfig;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * Lets running background work finish when the service is told to stop, and lets no more begin. Quarkus has done the
 * same for HTTP requests by then.
 */
@Singleton
public class GracefulShutdown {
    private static final Logger LOG = Logger.getLogger(GracefulShutdown.class);

    private int running;
    private boolean stopping;

    /** Once the service is stopping, the work is not begun and the {@code Uni} never answers. */
    public <T> Uni<T> track(Uni<T> work) {
        return Uni.createFrom()
                .deferred(() -> tryBeginWork()
                        ? work.onTermination().invoke(this::endWork)
                        : Uni.createFrom().nothing());
    }

    /** False once the service is stopping. After true, the caller must call {@link #endWork}. */
    public synchronized boolean tryBeginWork() {
        if (!stopping) {
            running++;
        }
        return !stopping;
    }

    public synchronized void endWork() {
        running--;
        notifyAll();
    }

    void onShutdown(@Observes ShutdownEvent shutdown, ShutdownConfig settings) throws InterruptedException {
        stopAndAwaitWork(settings.timeout().orElse(Duration.ZERO));
    }

    /** Tells whether all work ended in time. */
    public synchronized boolean stopAndAwaitWork(Duration timeout) throws InterruptedException {
        stopping = true;
        if (running > 0) {
            LOG.info("Finishing the work in hand");
        }
        long deadline = System.nanoTime() + timeout.toNanos();
        for (long left = timeout.toNanos(); running > 0 && left > 0; left = deadline - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        if (running > 0) {
            LOG.warn("Stopping in the middle of work, which will be done again");
        }
        return running == 0;
    }
}
