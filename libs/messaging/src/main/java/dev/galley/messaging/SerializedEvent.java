package dev.galley.messaging;

import dev.galley.events.Event;
import java.time.Instant;
import java.util.UUID;

/** An event whose data is already JSON. A release that does not know its type can still send it. */
public record SerializedEvent(UUID id, String topic, String type, Instant time, UUID key, String json) {

    public static SerializedEvent of(Event event) {
        return new SerializedEvent(
                event.id(),
                event.type().topic().kafkaName(),
                event.type().cloudEventType(),
                event.time(),
                event.data().id(),
                EventJson.write(event.data()));
    }
}
