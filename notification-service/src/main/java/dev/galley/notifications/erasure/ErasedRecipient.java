package dev.galley.notifications.erasure;

import dev.galley.notifications.database.Transaction;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** A recipient who was erased, with the name and the address that stand in for theirs. */
public record ErasedRecipient(UUID id, String name, String email) {

    /** Those of these ids that belong to erased recipients. */
    public static List<ErasedRecipient> among(Transaction transaction, Collection<UUID> ids) throws SQLException {
        return transaction.list(
                "SELECT id, name, email FROM erased_recipients WHERE id = ANY (?::uuid[])",
                row -> new ErasedRecipient(
                        row.getObject("id", UUID.class), row.getString("name"), row.getString("email")),
                ids.stream().map(UUID::toString).toList());
    }

    /** Remembers the erasure, and redacts all that is stored about the recipient. A repeat changes nothing. */
    public void erase(Transaction transaction, Instant now) throws SQLException {
        transaction.update(
                "INSERT INTO erased_recipients (id, name, email, erased_at) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                id,
                name,
                email,
                now);
        redactDeliveries(transaction, now);
        DeadLetterRedaction.redactAll(transaction, this);
    }

    /** The rows stay, since their ids keep a repeated event from being sent again. A mail server's reply may quote the address. */
    private void redactDeliveries(Transaction transaction, Instant now) throws SQLException {
        // Waits for a send that is under way, so that the report of its failure is redacted too.
        transaction.list("SELECT id FROM deliveries WHERE aggregate_id = ? FOR UPDATE", row -> true, id);
        transaction.update("""
                UPDATE deliveries SET address = ?, last_error = CASE WHEN last_error IS NOT NULL THEN 'erased' END,
                    state = CASE state WHEN 'waiting' THEN 'dropped' ELSE state END, finished_at = coalesce(finished_at, ?)
                WHERE aggregate_id = ? AND lower(address) = lower(event_data ->> 'email')
                """, email, now, id);
        transaction.update(
                "UPDATE deliveries SET failed_address = ?, failed_cause = 'erased' WHERE aggregate_id = ? AND failed_address IS NOT NULL",
                email,
                id);
        transaction.update(
                "UPDATE deliveries SET event_data = event_data || jsonb_build_object('name', ?::text, 'email', ?::text) WHERE aggregate_id = ?",
                name,
                email,
                id);
    }
}
