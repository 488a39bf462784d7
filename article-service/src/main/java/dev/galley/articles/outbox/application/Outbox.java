package dev.galley.articles.outbox.application;

import dev.galley.events.Event;
import dev.galley.events.EventData;
import dev.galley.events.EventType;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;

/** Where a change leaves its events. They reach Kafka if the surrounding transaction commits, and only then. */
public interface Outbox {

    /** The caller holds the lock of each event's aggregate: that is what keeps an aggregate's events in order. */
    Uni<Void> append(List<Event> events);

    default Uni<Void> append(EventType type, Instant time, EventData data) {
        return append(List.of(Event.of(type, time, data)));
    }
}
