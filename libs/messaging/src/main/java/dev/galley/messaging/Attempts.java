package dev.galley.messaging;

import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;

/** Repeats failed work: for as long as an outage lasts, a few times after a fault, and never when it is impossible. */
final class Attempts {

    static final int MOST_FAULTS = 4;

    private static final Logger LOG = Logger.getLogger(Attempts.class);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(100);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(5);

    private Attempts() {}

    static Uni<Void> of(Uni<Void> work, String subject) {
        AtomicInteger faults = new AtomicInteger();
        return work.onFailure(failure -> {
                    if (failure instanceof ImpossibleEvent) {
                        return false;
                    }
                    if (Outages.explain(failure)) {
                        LOG.warnf("%s waits for an outage to end: %s", subject, failure);
                        return true;
                    }
                    return faults.incrementAndGet() < MOST_FAULTS;
                })
                .retry()
                .withBackOff(FIRST_PAUSE, LONGEST_PAUSE)
                .indefinitely();
    }
}
