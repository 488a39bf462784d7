package dev.galley.notifications.queue;

import dev.galley.notifications.database.Transaction;
import dev.galley.notifications.delivery.DeliveryChannel;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Decides which of a channel's rows a worker of this replica takes next, and how soon. A slow address occupies one worker,
 * and a release, however slow its addresses, leaves one free for all else.
 */
final class ChannelThrottle {

    private final DeliveryChannel channel;
    private final int mostBulk;

    /** The addresses that are being sent to, and whether that is bulk. */
    private final Map<String, Boolean> busy = new ConcurrentHashMap<>();

    private volatile Instant nextTurn = Instant.EPOCH;

    ChannelThrottle(DeliveryChannel channel, int workers) {
        this.channel = channel;
        this.mostBulk = Math.max(1, workers - 1);
    }

    /** The rate is kept before a row is chosen, so that urgent mail gets the very next turn. */
    synchronized Optional<DeliveryRow> take(Transaction transaction, Clock clock) throws SQLException {
        Instant now = clock.instant();
        if (!channel.minSendInterval().isZero() && now.isBefore(nextTurn)) {
            return Optional.empty();
        }
        boolean roomForBulk = Collections.frequency(busy.values(), true) < mostBulk;
        Optional<DeliveryRow> due = transaction.first(
                """
                SELECT %s FROM deliveries
                WHERE state = 'waiting' AND leader_id IS NULL AND channel = ? AND bulk <= ? AND due_at <= ? AND address <> ALL (?)
                ORDER BY bulk, due_at LIMIT 1 FOR UPDATE SKIP LOCKED
                """.formatted(DeliveryRow.COLUMNS),
                DeliveryRow::fromRow,
                channel.name(),
                roomForBulk,
                now,
                busy.keySet());
        due.map(DeliveryRow::addressee).ifPresent(to -> {
            nextTurn = now.plus(channel.minSendInterval());
            busy.put(to.address(), to.bulk());
        });
        return due;
    }

    void release(DeliveryRow row) {
        busy.remove(row.addressee().address());
    }

    /** Empty unless the channel's rate is what keeps workers waiting. */
    Optional<Duration> untilNextTurn(Instant now) {
        return Optional.of(Duration.between(now, nextTurn)).filter(wait -> !wait.isNegative() && !wait.isZero());
    }
}
