package dev.galley.notifications.queue;

import dev.galley.events.EventType;
import dev.galley.events.Person;
import dev.galley.events.RecipientEvent;
import dev.galley.notifications.database.Transaction;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** The newest version seen of each recipient, by which late events are recognised, and the editor who added them. */
final class RecipientVersions {

    private RecipientVersions() {}

    /** Also drops the invitations that the event makes outdated. False if the event is itself outdated. */
    static boolean recordIfNewer(Transaction transaction, EventType type, RecipientEvent recipient, Instant now)
            throws SQLException {
        Optional<String> editor = Optional.ofNullable(recipient.actor())
                .filter(actor -> type == EventType.RECIPIENT_ADDED)
                .map(Person::email);
        int newer = transaction.update("""
                INSERT INTO recipient_versions AS known (id, version, seen_at, added_by) VALUES (?, ?, ?, ?)
                ON CONFLICT (id) DO UPDATE SET version = excluded.version, seen_at = excluded.seen_at
                WHERE known.version < excluded.version
                """, recipient.id(), recipient.version(), now, editor);
        if (newer > 0 && type != EventType.RECIPIENT_ADDED) {
            // An invitation that still waits would now bring a dead link or a wrong embargo time.
            transaction.update("""
                    UPDATE deliveries SET state = 'dropped', finished_at = ?
                    WHERE aggregate_id = ? AND state = 'waiting' AND perishable
                    """, now, recipient.id());
        }
        return newer > 0;
    }

    /** The address of the editor who added them. */
    static Optional<String> addedBy(Transaction transaction, UUID recipient) throws SQLException {
        return transaction.first(
                "SELECT added_by FROM recipient_versions WHERE id = ? AND added_by IS NOT NULL",
                row -> row.getString(1),
                recipient);
    }
}
