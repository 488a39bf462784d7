package dev.galley.notifications.queue;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.messaging.EventJson;
import dev.galley.notifications.delivery.Channel;
import dev.galley.notifications.delivery.Delivery;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;

/** Turns an event into its deliveries, all or none. Taking an event again adds nothing. */
@Singleton
class Inbox {

    private final Database database;
    private final List<Channel> channels;
    private final Clock clock;

    Inbox(Database database, @All List<Channel> channels, Clock clock) {
        this.database = database;
        this.channels = channels;
        this.clock = clock;
    }

    /** True if there is now more to send. */
    boolean accept(Event event) {
        List<Delivery> deliveries = channels.stream()
                .flatMap(channel -> channel.addresseesOf(event).stream()
                        .map(addressee -> new Delivery(channel.name(), addressee, event)))
                .toList();
        boolean changesLink = event.type() == EventType.RECIPIENT_READY || event.type() == EventType.RECIPIENT_REVOKED;
        if (deliveries.isEmpty() && !changesLink) {
            return false;
        }
        Instant now = clock.instant();
        return database.inTransaction(transaction -> {
            if (changesLink && !supersedeEarlierNews(transaction, event, now)) {
                return false;
            }
            int added = 0;
            for (Delivery delivery : deliveries) {
                added += add(transaction, delivery, now);
            }
            return added > 0;
        });
    }

    /**
     * An invitation that still waits would now bring a dead link or a wrong embargo time, so it is dropped. False if
     * it is this event that is out of date.
     */
    private static boolean supersedeEarlierNews(Transaction transaction, Event event, Instant now) throws SQLException {
        int newer = transaction.update("""
                INSERT INTO recipient_versions AS known (id, version, seen_at) VALUES (?, ?, ?)
                ON CONFLICT (id) DO UPDATE SET version = excluded.version, seen_at = excluded.seen_at
                WHERE known.version < excluded.version
                """, event.data().id(), event.data().version(), now);
        if (newer == 0) {
            return false;
        }
        transaction.update("""
                UPDATE deliveries SET state = 'dropped', finished_at = ?
                WHERE aggregate_id = ? AND state = 'waiting' AND bulk AND event_type = ?
                """, now, event.data().id(), EventType.RECIPIENT_READY.cloudEventType());
        return true;
    }

    private static int add(Transaction transaction, Delivery delivery, Instant now) throws SQLException {
        Event event = delivery.event();
        return transaction.update(
                """
                INSERT INTO deliveries (id, channel, address, kind, bulk,
                    event_id, event_type, event_time, event_data, aggregate_id, created_at, due_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?::jsonb, ?, ?, ?)
                ON CONFLICT (id) DO NOTHING
                """,
                delivery.id(),
                delivery.channel(),
                delivery.addressee().address(),
                delivery.addressee().kind(),
                delivery.addressee().bulk(),
                event.id(),
                event.type().cloudEventType(),
                event.time(),
                EventJson.write(event.data()),
                event.data().id(),
                now,
                now);
    }
}
