package dev.galley.notifications.log;

import dev.galley.notifications.api.Paging;
import dev.galley.notifications.api.Rejection;
import dev.galley.notifications.database.Database;
import dev.galley.notifications.database.Transaction;
import dev.galley.notifications.delivery.Channel;
import io.quarkus.arc.All;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

@Path("/internal/deliveries")
public class DeliveryLog {

    private static final String ENTRIES = """
            SELECT id, seq, channel, kind, event_id, event_type, event_time, article_id, address, state, attempts,
                last_error, leader_id, created_at, finished_at,
                coalesce((SELECT due_at FROM deliveries WHERE id = entry.leader_id), due_at) AS leaves_at
            FROM deliveries AS entry WHERE true
            """;

    private final Database database;
    private final List<String> channels;
    private final Clock clock;

    public DeliveryLog(Database database, @All List<Channel> channels, Clock clock) {
        this.database = database;
        this.channels = channels.stream().map(Channel::name).sorted().toList();
        this.clock = clock;
    }

    @GET
    public Paging.Page<LogEntry> list(@BeanParam LogFilter filter, @BeanParam Paging paging) {
        Map<String, String> conditions = filter.conditions(channels);
        String where = conditions.keySet().stream()
                .map(condition -> " AND " + condition)
                .collect(Collectors.joining());
        return paging.read(database, ENTRIES + where, LogEntry::of, List.copyOf(conditions.values()));
    }

    /** The whole message waits again, with fresh patience and its old id. */
    @POST
    @Path("{id}/retry")
    public LogEntry retry(@RestPath UUID id) {
        return database.inTransaction(transaction -> {
            LogEntry entry = find(transaction, id);
            if (isOutdated(transaction, id)) {
                throw Rejection.wrongState("The recipient has since been revoked, or sent a newer invitation");
            }
            UUID leader = Objects.requireNonNullElse(entry.sentWith(), id);
            int revived = transaction.update("""
                    UPDATE deliveries SET state = 'waiting', due_at = ?, deferred_at = NULL, finished_at = NULL
                    WHERE (id = ? OR leader_id = ?) AND state = 'failed'
                    """, clock.instant(), leader, leader);
            if (revived == 0) {
                throw Rejection.wrongState("Only a failed delivery can be retried, and this one is " + entry.state());
            }
            return find(transaction, id);
        });
    }

    /** The lock makes a revocation that comes just now wait, so that it finds the revived row and drops it. */
    private static boolean isOutdated(Transaction transaction, UUID id) throws SQLException {
        return transaction.first("""
                SELECT known.version > (event_data ->> 'version')::bigint
                FROM deliveries AS entry JOIN recipient_versions AS known ON known.id = aggregate_id
                WHERE entry.id = ? AND perishable FOR SHARE OF known
                """, row -> row.getBoolean(1), id).orElse(false);
    }

    private static LogEntry find(Transaction transaction, UUID id) throws SQLException {
        return transaction
                .first(ENTRIES + " AND id = ?", LogEntry::of, id)
                .orElseThrow(() -> Rejection.notFound("delivery"));
    }
}
