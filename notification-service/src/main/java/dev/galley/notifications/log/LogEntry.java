package dev.galley.notifications.log;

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
public record LogEntry(
        UUID id,
        String channel,
        String kind,
        Cause event,
        @Nullable UUID articleId,
        String recipient,
        String state,
        int attempts,
        @Nullable String lastError,
        @Nullable UUID sentWith,
        Instant createdAt,
        @Nullable Instant nextAttemptAt,
        @Nullable Instant finishedAt) {

    /** The event. */
    public record Cause(UUID id, String type, Instant time) {}

    static LogEntry of(ResultSet row) throws SQLException {
        Optional<Instant> finished = Transaction.time(row, "finished_at");
        return new LogEntry(
                row.getObject("id", UUID.class),
                row.getString("channel"),
                row.getString("kind"),
                new Cause(
                        row.getObject("event_id", UUID.class),
                        row.getString("event_type"),
                        Transaction.time(row, "event_time").orElseThrow()),
                row.getObject("article_id", UUID.class),
                row.getString("address"),
                row.getString("state"),
                row.getInt("attempts"),
                row.getString("last_error"),
                row.getObject("leader_id", UUID.class),
                Transaction.time(row, "created_at").orElseThrow(),
                finished.isPresent() ? null : Transaction.time(row, "leaves_at").orElseThrow(),
                finished.orElse(null));
    }
}
