package dev.galley.messaging;

import io.smallrye.mutiny.Uni;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Sends a record to a topic. A service's route tests, which run without a broker, keep the records in memory. */
public interface RecordSender {

    /** Succeeds once the record cannot be lost, or fails in bounded time. */
    Uni<Void> send(String topic, @Nullable String key, Headers headers, byte[] value);
}
