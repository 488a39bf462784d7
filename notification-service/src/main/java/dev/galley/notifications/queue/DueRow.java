package dev.galley.notifications.queue;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.messaging.EventJson;
import dev.galley.notifications.delivery.Addressee;
import dev.galley.notifications.delivery.Delivery;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.UUID;

/** A waiting row. Its event is decoded apart from reading it, so that one which cannot be holds up no other. */
record DueRow(
        UUID id,
        String channel,
        Addressee addressee,
        UUID eventId,
        String eventType,
        Instant eventTime,
        String eventData,
        Optional<Instant> deferredAt) {

    static DueRow of(ResultSet row) throws SQLException {
        return new DueRow(
                row.getObject("id", UUID.class),
                row.getString("channel"),
                new Addressee(row.getString("address"), row.getString("kind"), row.getBoolean("bulk")),
                row.getObject("event_id", UUID.class),
                row.getString("event_type"),
                row.getObject("event_time", OffsetDateTime.class).toInstant(),
                row.getString("event_data"),
                Optional.ofNullable(row.getObject("deferred_at", OffsetDateTime.class))
                        .map(OffsetDateTime::toInstant));
    }

    Delivery delivery() {
        EventType type = EventType.of(eventType).orElseThrow();
        return new Delivery(channel, addressee, new Event(eventId, type, eventTime, EventJson.read(type, eventData)));
    }
}
