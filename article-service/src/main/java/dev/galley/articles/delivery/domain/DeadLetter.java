package dev.galley.articles.delivery.domain;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A Kafka record that a service set aside: who did, where the record was, and why. */
public record DeadLetter(
        UUID id,
        Instant time,
        String service,
        String topic,
        @Nullable Long partition,
        @Nullable Long offset,
        @Nullable String key,
        @Nullable String type,
        String reason,
        @Nullable Instant replayedAt) {}
