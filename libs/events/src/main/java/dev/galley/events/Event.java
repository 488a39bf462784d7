package dev.galley.events;

import java.time.Instant;
import java.util.UUID;

/**
 * One CloudEvent.
 *
 * @param id stays the same when the event is delivered again
 */
public record Event(UUID id, EventType type, Instant time, EventData data) {

    public Event {
        if (!type.dataType().isInstance(data)) {
            throw new IllegalArgumentException(
                    type.cloudEventType() + " cannot carry " + data.getClass().getSimpleName());
        }
    }

    public static Event of(EventType type, Instant time, EventData data) {
        return new Event(UUID.randomUUID(), type, time, data);
    }
}
