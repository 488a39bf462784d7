package dev.galley.messaging;

import dev.galley.events.Event;
import java.time.Instant;
import java.util.UUID;

/** An event as text, which can be sent also by a release that does not know its type. */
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
