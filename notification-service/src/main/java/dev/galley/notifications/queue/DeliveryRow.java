package dev.galley.notifications.queue;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.messaging.EventJson;
import dev.galley.notifications.database.Transaction;
import dev.galley.notifications.delivery.Batching;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.Destination;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;

/**
 * A waiting row of the deliveries table, whose column {@code pace} holds the {@link Batching}. Its event is parsed only
 * in {@link #toDelivery}, so that an unreadable event fails its own delivery and does not block the queue.
 */
record DeliveryRow(
        UUID id,
        String channel,
        Destination destination,
        UUID eventId,
        String eventType,
        Instant eventTime,
        String eventData,
        Optional<Delivery.Failure> failure,
        Optional<Instant> deferredAt,
        Optional<String> traceParent) {

    static final String COLUMNS = "id, channel, address, kind, bulk, pace, username, event_id, event_type, event_time,"
            + " event_data, failed_address, failed_cause, deferred_at, traceparent";

    static DeliveryRow fromRow(ResultSet row) throws SQLException {
        String failedAddress = row.getString("failed_address");
        return new DeliveryRow(
                row.getObject("id", UUID.class),
                row.getString("channel"),
                new Destination(
                        row.getString("address"),
                        row.getString("kind"),
                        row.getBoolean("bulk"),
                        Batching.valueOf(row.getString("pace").toUpperCase(Locale.ROOT)),
                        Optional.ofNullable(row.getString("username"))),
                row.getObject("event_id", UUID.class),
                row.getString("event_type"),
                Transaction.instant(row, "event_time").orElseThrow(),
                row.getString("event_data"),
                failedAddress == null
                        ? Optional.empty()
                        : Optional.of(new Delivery.Failure(failedAddress, row.getString("failed_cause"))),
                Transaction.instant(row, "deferred_at"),
                Optional.ofNullable(row.getString("traceparent")));
    }

    Delivery toDelivery(List<DeliveryRow> batched) {
        EventType type = EventType.of(eventType).orElseThrow();
        return new Delivery(
                id,
                channel,
                destination,
                new Event(eventId, type, eventTime, EventJson.read(type, eventData)),
                failure,
                batched.stream().map(row -> row.toDelivery(List.of())).toList());
    }
}
