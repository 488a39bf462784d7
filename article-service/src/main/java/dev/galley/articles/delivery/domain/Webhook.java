package dev.galley.articles.delivery.domain;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An address that events are posted to. Only a new one has its secret. */
public record Webhook(
        UUID id,
        String url,
        List<String> types,
        Instant createdAt,
        @Nullable String secret) {}
