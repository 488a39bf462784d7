package dev.galley.notifications.queue;

import dev.galley.notifications.delivery.Channel;
import dev.galley.notifications.delivery.Outcome;
import dev.galley.notifications.delivery.Outcome.Result;
import dev.galley.notifications.delivery.RetrySchedule;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.jboss.logging.Logger;

/**
 * Sends one delivery while it holds the lock on its row. No other worker can take that row meanwhile, and if the
 * process dies, PostgreSQL frees it at once: there is no lease to wait out.
 */
@Singleton
class Courier {

    private static final Logger LOG = Logger.getLogger(Courier.class);

    private final Database database;
    private final RetrySchedule retries;
    private final Clock clock;

    Courier(Database database, DeliverySettings settings, Clock clock) {
        this.database = database;
        this.retries = new RetrySchedule(settings.shortestPause(), settings.longestPause(), settings.giveUpAfter());
        this.clock = clock;
    }

    /** Empty if nothing is due. */
    Optional<Result> sendNext(Channel channel) {
        return database.inTransaction(transaction -> {
            Optional<DueRow> due = transaction.first("""
                    SELECT * FROM deliveries WHERE state = 'waiting' AND channel = ? AND due_at <= ?
                    ORDER BY bulk, due_at LIMIT 1 FOR UPDATE SKIP LOCKED
                    """, DueRow::of, channel.name(), clock.instant());
            if (due.isEmpty()) {
                return Optional.empty();
            }
            // Frees the row also when this machine vanishes without closing its connection.
            transaction.update("SET LOCAL idle_in_transaction_session_timeout = '15min'");
            Outcome outcome = attempt(channel, due.get());
            note(transaction, due.get(), outcome);
            return Optional.of(outcome.result());
        });
    }

    private static Outcome attempt(Channel channel, DueRow row) {
        try {
            return channel.send(row.delivery());
        } catch (RuntimeException e) {
            LOG.errorf(e, "Delivery %s could not be prepared", row.id());
            return new Outcome(Result.DEFERRED, e.toString());
        }
    }

    private void note(Transaction transaction, DueRow row, Outcome outcome) throws SQLException {
        Instant now = clock.instant();
        if (outcome.result() == Result.SENT) {
            transaction.update(
                    "UPDATE deliveries SET state = 'sent', attempts = attempts + 1, finished_at = ? WHERE id = ?",
                    now,
                    row.id());
            return;
        }
        String error = outcome.detail().replaceAll("\\p{Cntrl}+", " ").strip();
        LOG.warnf("Delivery %s by %s: %s: %s", row.id(), row.channel(), outcome.result(), error);
        transaction.update(
                "UPDATE deliveries SET attempts = attempts + 1, last_error = ? WHERE id = ?", error, row.id());

        Instant firstDeferred = row.deferredAt().orElse(now);
        Optional<Instant> next = retries.nextAttempt(firstDeferred, now);
        if (outcome.result() == Result.CHANNEL_DOWN) {
            // Steps back for a moment, in case it was this message after all that the channel choked on.
            transaction.update(
                    "UPDATE deliveries SET due_at = ? WHERE id = ?", now.plus(retries.shortestPause()), row.id());
        } else if (outcome.result() == Result.DEFERRED && next.isPresent()) {
            transaction.update(
                    "UPDATE deliveries SET due_at = ?, deferred_at = ? WHERE id = ?",
                    next.get(),
                    firstDeferred,
                    row.id());
        } else {
            transaction.update("UPDATE deliveries SET state = 'failed', finished_at = ? WHERE id = ?", now, row.id());
        }
    }
}
