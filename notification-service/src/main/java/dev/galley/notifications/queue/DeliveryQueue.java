package dev.galley.notifications.queue;

import dev.galley.events.Event;
import dev.galley.messaging.EventJson;
import dev.galley.notifications.database.Transaction;
import dev.galley.notifications.delivery.Batching;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.Destination;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * The waiting rows of the deliveries table.
 *
 * <p>Deliveries that go out in one message form a batch. The first is its leader, and only leaders are taken by
 * workers. A batch takes no more deliveries once it is due, so a message that is repeated has the same content as well
 * as the same id.
 */
record DeliveryQueue(BatchSchedule schedule) {

    private static final int MAX_BATCH_SIZE = 500;
    private static final int BATCHING_LOCK = 1;

    private record BatchLeader(UUID id, Instant createdAt) {}

    /** False if the delivery was there already. {@code canBecomeOutdated} is stored in the column {@code perishable}. */
    boolean add(
            Transaction transaction,
            Delivery delivery,
            boolean canBecomeOutdated,
            Optional<String> traceParent,
            Instant now)
            throws SQLException {
        Destination to = delivery.destination();
        Event event = delivery.event();
        Optional<BatchLeader> leader =
                to.batching() == Batching.AT_ONCE ? Optional.empty() : findOpenBatch(transaction, delivery, now);
        Instant due =
                schedule.dueAt(to.batching(), leader.map(BatchLeader::createdAt).orElse(now), now);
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
                to.batching().name(),
                to.username(),
                leader.map(BatchLeader::id),
                canBecomeOutdated,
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
                traceParent);
        if (added > 0 && leader.isPresent()) {
            transaction.update(
                    "UPDATE deliveries SET due_at = ? WHERE id = ?",
                    due,
                    leader.get().id());
        }
        return added > 0;
    }

    /** Makes the article's open bursts due now, so that the mail about a step does not overtake earlier edits. */
    void flushBursts(Transaction transaction, UUID article) throws SQLException {
        transaction.update("""
                UPDATE deliveries SET due_at = created_at WHERE id IN (
                    SELECT id FROM deliveries
                    WHERE aggregate_id = ? AND state = 'waiting' AND pace = 'burst' AND attempts = 0
                    FOR UPDATE SKIP LOCKED)
                """, article);
    }

    /** Locks the message that has been due longest, bulk ones last. Rows that others have locked are skipped. */
    Optional<DeliveryRow> lockNextDue(
            Transaction transaction, String channel, Instant now, boolean bulkAllowed, Set<String> excludedAddresses)
            throws SQLException {
        return transaction.first(
                """
                SELECT %s FROM deliveries
                WHERE state = 'waiting' AND leader_id IS NULL AND channel = ? AND bulk <= ? AND due_at <= ? AND address <> ALL (?)
                ORDER BY bulk, due_at LIMIT 1 FOR UPDATE SKIP LOCKED
                """.formatted(DeliveryRow.COLUMNS), DeliveryRow::fromRow, channel, bulkAllowed, now, excludedAddresses);
    }

    /** The other deliveries of the leader's batch, oldest first. */
    List<DeliveryRow> batchedWith(Transaction transaction, DeliveryRow leader) throws SQLException {
        if (leader.destination().batching() == Batching.AT_ONCE) {
            return List.of();
        }
        return transaction.list(
                "SELECT " + DeliveryRow.COLUMNS + " FROM deliveries WHERE leader_id = ? ORDER BY seq",
                DeliveryRow::fromRow,
                leader.id());
    }

    /** Counts an attempt for the leader and its whole batch, and stores the state that it led to. */
    void recordAttempt(Transaction transaction, UUID leader, StateAfterAttempt after, Instant now) throws SQLException {
        Optional<Instant> finished = after.nextAttempt().isPresent() ? Optional.empty() : Optional.of(now);
        transaction.update(
                """
                UPDATE deliveries SET state = ?, attempts = attempts + 1, last_error = coalesce(?, last_error),
                    due_at = coalesce(?::timestamptz, due_at), deferred_at = ?::timestamptz, finished_at = ?::timestamptz
                WHERE id = ? OR leader_id = ?
                """,
                after.state(),
                after.error(),
                after.nextAttempt(),
                after.firstDeferred(),
                finished,
                leader,
                leader);
    }

    private static Optional<BatchLeader> findOpenBatch(Transaction transaction, Delivery delivery, Instant now)
            throws SQLException {
        // Two transactions that both found no leader would each start a message.
        transaction.first("SELECT pg_advisory_xact_lock(?)", row -> true, BATCHING_LOCK);
        Destination to = delivery.destination();
        return transaction.first(
                """
                SELECT id, created_at FROM deliveries AS head
                WHERE state = 'waiting' AND leader_id IS NULL AND pace <> 'at_once' AND attempts = 0 AND due_at > ?
                    AND channel = ? AND lower(address) = lower(?) AND username IS NOT DISTINCT FROM ?::text
                    AND pace = lower(?) AND (pace = 'digest' OR (kind = ? AND article_id = ?))
                    AND (SELECT count(*) + 1 FROM deliveries WHERE leader_id = head.id) < ?
                LIMIT 1 FOR UPDATE SKIP LOCKED
                """,
                row -> new BatchLeader(
                        row.getObject("id", UUID.class),
                        Transaction.instant(row, "created_at").orElseThrow()),
                now,
                delivery.channel(),
                to.address(),
                to.username(),
                to.batching().name(),
                to.kind(),
                delivery.articleId(),
                MAX_BATCH_SIZE);
    }
}
