package dev.galley.notifications.queue;

import dev.galley.notifications.database.Transaction;
import dev.galley.notifications.delivery.Channel;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Decides which of a channel's rows a worker of this replica takes next, and how soon. */
final class Lane {

    private final Channel channel;
    private final Set<String> busyAddresses = ConcurrentHashMap.newKeySet();
    private volatile Instant nextTurn = Instant.EPOCH;

    Lane(Channel channel) {
        this.channel = channel;
    }

    /** The rate is kept before a row is chosen, so that urgent mail gets the very next turn. */
    synchronized Optional<DueRow> take(Transaction transaction, Clock clock) throws SQLException {
        Instant now = clock.instant();
        if (!channel.spacing().isZero() && now.isBefore(nextTurn)) {
            return Optional.empty();
        }
        Optional<DueRow> due = transaction.first("""
                SELECT * FROM deliveries
                WHERE state = 'waiting' AND leader_id IS NULL AND channel = ? AND due_at <= ? AND address <> ALL (?)
                ORDER BY bulk, due_at LIMIT 1 FOR UPDATE SKIP LOCKED
                """, DueRow::of, channel.name(), now, busyAddresses);
        if (due.isPresent()) {
            nextTurn = now.plus(channel.spacing());
            if (channel.oneAtATimePerAddress()) {
                busyAddresses.add(due.get().addressee().address());
            }
        }
        return due;
    }

    void release(DueRow row) {
        busyAddresses.remove(row.addressee().address());
    }

    /** Empty unless the channel's rate is what keeps workers waiting. */
    Optional<Duration> untilNextTurn(Instant now) {
        return Optional.of(Duration.between(now, nextTurn)).filter(wait -> !wait.isNegative() && !wait.isZero());
    }
}
