package dev.galley.notifications.queue;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Limits what the workers of one channel may take from the queue on this replica. It keeps the channel's rate limit, lets
 * an address occupy only one worker, and keeps one worker free of bulk messages.
 */
final class ChannelThrottle {

    /** Finds and locks the next message that is due, within the given limits. */
    interface DueQuery {
        Optional<DeliveryRow> next(Instant now, boolean bulkAllowed, Set<String> excludedAddresses) throws SQLException;
    }

    private final Duration minSendInterval;
    private final int maxBulkWorkers;

    /** The addresses that are being sent to, and for each whether its message is bulk. */
    private final Map<String, Boolean> bulkByBusyAddress = new ConcurrentHashMap<>();

    private volatile Instant nextSendAt = Instant.EPOCH;

    ChannelThrottle(Duration minSendInterval, int workers) {
        this.minSendInterval = minSendInterval;
        this.maxBulkWorkers = Math.max(1, workers - 1);
    }

    /**
     * Empty if nothing may be sent now; otherwise the caller must {@link #release} the row. The rate limit is checked
     * before a row is chosen, so that an urgent message which arrives during the wait is the next to go.
     */
    synchronized Optional<DeliveryRow> acquire(InstantSource clock, DueQuery query) throws SQLException {
        Instant now = clock.instant();
        if (!minSendInterval.isZero() && now.isBefore(nextSendAt)) {
            return Optional.empty();
        }
        boolean bulkAllowed = Collections.frequency(bulkByBusyAddress.values(), true) < maxBulkWorkers;
        Optional<DeliveryRow> due = query.next(now, bulkAllowed, bulkByBusyAddress.keySet());
        due.map(DeliveryRow::destination).ifPresent(to -> {
            nextSendAt = now.plus(minSendInterval);
            bulkByBusyAddress.put(to.address(), to.bulk());
        });
        return due;
    }

    void release(DeliveryRow row) {
        bulkByBusyAddress.remove(row.destination().address());
    }

    /** Empty unless the rate limit is what keeps workers waiting. */
    Optional<Duration> timeUntilNextSend(Instant now) {
        return Optional.of(Duration.between(now, nextSendAt)).filter(wait -> !wait.isNegative() && !wait.isZero());
    }
}
