package dev.galley.notifications.deliverylog;

import dev.galley.notifications.database.Database;
import dev.galley.notifications.database.Transaction;
import dev.galley.notifications.delivery.DeliveryChannel;
import dev.galley.notifications.http.Page;
import dev.galley.notifications.http.PageRequest;
import dev.galley.notifications.http.RequestRejected;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;

/** Lists the rows of the deliveries table, and queues failed ones again. */
@Singleton
public class DeliveryLog {

    private static final String SELECT_ENTRIES = """
            SELECT id, seq, channel, kind, event_id, event_type, event_time, article_id, address, state, attempts,
                last_error, leader_id, created_at, finished_at,
                coalesce((SELECT due_at FROM deliveries WHERE id = entry.leader_id), due_at) AS next_attempt_at
            FROM deliveries AS entry WHERE true
            """;

    private final Database database;
    private final List<String> channels;
    private final Clock clock;

    public DeliveryLog(Database database, @All List<DeliveryChannel> channels, Clock clock) {
        this.database = database;
        this.channels = channels.stream().map(DeliveryChannel::name).sorted().toList();
        this.clock = clock;
    }

    public Page<DeliveryLogEntry> list(DeliveryLogQuery query, PageRequest page) {
        Map<String, String> conditions = query.conditions(channels);
        String where = conditions.keySet().stream()
                .map(condition -> " AND " + condition)
                .collect(Collectors.joining());
        return page.fetch(
                database, SELECT_ENTRIES + where, DeliveryLogEntry::fromRow, List.copyOf(conditions.values()));
    }

    /** Queues the whole message again under its old id, and restarts the time after which it is given up. */
    public DeliveryLogEntry retry(UUID id) {
        return database.inTransaction(transaction -> {
            DeliveryLogEntry entry = find(transaction, id);
            if (isOutdated(transaction, id)) {
                throw RequestRejected.wrongState("The recipient has since been revoked, or sent a newer invitation");
            }
            UUID leader = Objects.requireNonNullElse(entry.sentWith(), id);
            int requeued = transaction.update("""
                    UPDATE deliveries SET state = 'waiting', due_at = ?, deferred_at = NULL, finished_at = NULL
                    WHERE (id = ? OR leader_id = ?) AND state = 'failed'
                    """, clock.instant(), leader, leader);
            if (requeued == 0) {
                throw RequestRejected.wrongState(
                        "Only a failed delivery can be retried, and this one is " + entry.state());
            }
            return find(transaction, id);
        });
    }

    /** The lock makes a concurrent revocation wait, so that it finds the requeued row and drops it. */
    private static boolean isOutdated(Transaction transaction, UUID id) throws SQLException {
        return transaction.first("""
                SELECT known.version > (event_data ->> 'version')::bigint
                FROM deliveries AS entry JOIN recipient_versions AS known ON known.id = aggregate_id
                WHERE entry.id = ? AND perishable FOR SHARE OF known
                """, row -> row.getBoolean(1), id).orElse(false);
    }

    private static DeliveryLogEntry find(Transaction transaction, UUID id) throws SQLException {
        return transaction
                .first(SELECT_ENTRIES + " AND id = ?", DeliveryLogEntry::fromRow, id)
                .orElseThrow(() -> RequestRejected.notFound("delivery"));
    }
}
