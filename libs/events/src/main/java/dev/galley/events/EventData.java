package dev.galley.events;

import java.util.UUID;

/** The data of an event: a fact about one aggregate. */
public interface EventData {

    /** The aggregate's id, which is also the Kafka key. */
    UUID id();

    /** Rises with each of the aggregate's events. A result repeats the version of the request it answers. */
    long version();
}
