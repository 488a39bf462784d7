package dev.galley.notifications.queue;

import dev.galley.events.Event;
import dev.galley.messaging.EventJson;
import dev.galley.notifications.database.Transaction;
import dev.galley.notifications.delivery.Addressee;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.Pace;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * Adds a delivery to the queue, either as a message of its own or to one that is still gathering. A message takes no
 * more once it is due, so a repeat of it has the same content as well as the same id.
 */
record Sorter(Timetable timetable) {

    private static final int MOST_IN_A_MESSAGE = 500;
    private static final int GATHERING_LOCK = 1;

    private record Leader(UUID id, Instant since) {}

    /** False if the delivery was there already. */
    boolean add(Transaction transaction, Delivery delivery, boolean perishable, Optional<String> trace, Instant now)
            throws SQLException {
        Addressee to = delivery.addressee();
        Event event = delivery.event();
        Optional<Leader> leader = to.pace() == Pace.AT_ONCE ? Optional.empty() : leaderFor(transaction, delivery, now);
        Instant due = timetable.departure(to.pace(), leader.map(Leader::since).orElse(now), now);
        int added = transaction.update(
                """
                INSERT INTO deliveries (id, channel, address, kind, bulk, pace, username, leader_id, perishable,
                    failed_address, failed_cause, event_id, event_type, event_time, event_data, aggregate_id,
                    article_id, created_at, due_at, traceparent)
                VALUES (?, ?, ?, ?, ?, lower(?), ?, ?::uuid, ?, ?, ?, ?, ?, ?, ?::jsonb, ?, ?, ?, ?, ?)
                ON CONFLICT (id) DO NOTHING
                """,
                delivery.id(),
                delivery.channel(),
                to.address(),
                to.kind(),
                to.bulk(),
                to.pace().name(),
                to.username(),
                leader.map(Leader::id),
                perishable,
                delivery.failure().map(Delivery.Failure::address),
                delivery.failure().map(Delivery.Failure::cause),
                event.id(),
                event.type().cloudEventType(),
                event.time(),
                EventJson.write(event.data()),
                event.data().id(),
                delivery.articleId(),
                now,
                due,
                trace);
        if (added > 0 && leader.isPresent()) {
            transaction.update(
                    "UPDATE deliveries SET due_at = ? WHERE id = ?",
                    due,
                    leader.get().id());
        }
        return added > 0;
    }

    /** So that news of a step does not arrive ahead of the edits that came before it. */
    void endBursts(Transaction transaction, UUID article) throws SQLException {
        transaction.update("""
                UPDATE deliveries SET due_at = created_at WHERE id IN (
                    SELECT id FROM deliveries
                    WHERE aggregate_id = ? AND state = 'waiting' AND pace = 'burst' AND attempts = 0
                    FOR UPDATE SKIP LOCKED)
                """, article);
    }

    private static Optional<Leader> leaderFor(Transaction transaction, Delivery delivery, Instant now)
            throws SQLException {
        // Two transactions that both found no leader would each start a message.
        transaction.first("SELECT pg_advisory_xact_lock(?)", row -> true, GATHERING_LOCK);
        Addressee to = delivery.addressee();
        return transaction.first(
                """
                SELECT id, created_at FROM deliveries AS head
                WHERE state = 'waiting' AND leader_id IS NULL AND pace <> 'at_once' AND attempts = 0 AND due_at > ?
                    AND channel = ? AND lower(address) = lower(?) AND username IS NOT DISTINCT FROM ?::text
                    AND pace = lower(?) AND (pace = 'digest' OR (kind = ? AND article_id = ?))
                    AND (SELECT count(*) + 1 FROM deliveries WHERE leader_id = head.id) < ?
                LIMIT 1 FOR UPDATE SKIP LOCKED
                """,
                row -> new Leader(
                        row.getObject("id", UUID.class),
                        Transaction.time(row, "created_at").orElseThrow()),
                now,
                delivery.channel(),
                to.address(),
                to.username(),
                to.pace().name(),
                to.kind(),
                delivery.articleId(),
                MOST_IN_A_MESSAGE);
    }
}
