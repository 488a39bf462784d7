package dev.galley.messaging;

import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;

/**
 * Retries the handling of an event: without limit during an outage, a few times after any other fault, and never for an
 * {@link UnprocessableEvent}.
 */
final class EventRetryPolicy {

    static final int MAX_FAULTS = 4;

    private static final Logger LOG = Logger.getLogger(EventRetryPolicy.class);
    private static final Duration INITIAL_BACKOFF = Duration.ofMillis(100);
    private static final Duration MAX_BACKOFF = Duration.ofSeconds(5);

    private EventRetryPolicy() {}

    static Uni<Void> withRetries(Uni<Void> work, String description) {
        AtomicInteger faults = new AtomicInteger();
        return work.onFailure(failure -> {
                    if (failure instanceof UnprocessableEvent) {
                        return false;
                    }
                    if (Outages.isOutage(failure)) {
                        LOG.warnf("%s waits for an outage to end: %s", description, failure);
                        return true;
                    }
                    return faults.incrementAndGet() < MAX_FAULTS;
                })
                .retry()
                .withBackOff(INITIAL_BACKOFF, MAX_BACKOFF)
                .indefinitely();
    }
}
