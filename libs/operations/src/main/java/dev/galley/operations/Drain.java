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
 * Lets the work in hand finish when the service is told to stop, and lets no more begin. Quarkus has done the same for
 * requests by then.
 */
@Singleton
public class Drain {
    private static final Logger LOG = Logger.getLogger(Drain.class);

    private int inHand;
    private boolean closed;

    /** Once the service is stopping, the work is not begun and the {@code Uni} never answers. */
    public <T> Uni<T> protect(Uni<T> work) {
        return Uni.createFrom()
                .deferred(() -> begin()
                        ? work.onTermination().invoke(this::end)
                        : Uni.createFrom().nothing());
    }

    /** False once the service is stopping. Otherwise the caller owes a call of {@link #end}. */
    public synchronized boolean begin() {
        if (!closed) {
            inHand++;
        }
        return !closed;
    }

    public synchronized void end() {
        inHand--;
        notifyAll();
    }

    void onShutdown(@Observes ShutdownEvent shutdown, ShutdownConfig settings) throws InterruptedException {
        close(settings.timeout().orElse(Duration.ZERO));
    }

    /** Tells whether all work ended in time. */
    public synchronized boolean close(Duration patience) throws InterruptedException {
        closed = true;
        if (inHand > 0) {
            LOG.info("Finishing the work in hand");
        }
        long deadline = System.nanoTime() + patience.toNanos();
        for (long left = patience.toNanos(); inHand > 0 && left > 0; left = deadline - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        if (inHand > 0) {
            LOG.warn("Stopping in the middle of work, which will be done again");
        }
        return inHand == 0;
    }
}
