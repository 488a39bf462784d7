package dev.galley.notifications.deliverylog;

import dev.galley.notifications.database.Transaction;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A row as editors see it. It holds nothing of the message itself.
 *
 * @param sentWith the delivery whose message also covers this one
 */
public record DeliveryLogEntry(
        UUID id,
        String channel,
        String kind,
        EventSummary event,
        @Nullable UUID articleId,
        String recipient,
        String state,
        int attempts,
        @Nullable String lastError,
        @Nullable UUID sentWith,
        Instant createdAt,
        @Nullable Instant nextAttemptAt,
        @Nullable Instant finishedAt) {

    /** The event that caused the delivery. */
    public record EventSummary(UUID id, String type, Instant time) {}

    static DeliveryLogEntry fromRow(ResultSet row) throws SQLException {
        Optional<Instant> finished = Transaction.instant(row, "finished_at");
        return new DeliveryLogEntry(
                row.getObject("id", UUID.class),
                row.getString("channel"),
                row.getString("kind"),
                new EventSummary(
                        row.getObject("event_id", UUID.class),
                        row.getString("event_type"),
                        Transaction.instant(row, "event_time").orElseThrow()),
                row.getObject("article_id", UUID.class),
                row.getString("address"),
                row.getString("state"),
                row.getInt("attempts"),
                row.getString("last_error"),
                row.getObject("leader_id", UUID.class),
                Transaction.instant(row, "created_at").orElseThrow(),
                finished.isPresent()
                        ? null
                        : Transaction.instant(row, "next_attempt_at").orElseThrow(),
                finished.orElse(null));
    }
}
