package dev.galley.articles.delivery.domain;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One event for one address or webhook. Mail about an account has no article. */
public record Delivery(
        UUID id,
        String channel,
        String kind,
        DeliveredEvent event,
        @Nullable UUID articleId,
        String recipient,
        String state,
        int attempts,
        @Nullable String lastError,
        @Nullable UUID sentWith,
        Instant createdAt,
        @Nullable Instant nextAttemptAt,
        @Nullable Instant finishedAt) {

    /** The CloudEvent that caused a delivery. */
    public record DeliveredEvent(UUID id, String type, Instant time) {}
}
