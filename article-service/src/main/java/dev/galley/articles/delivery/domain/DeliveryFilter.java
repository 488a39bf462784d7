package dev.galley.articles.delivery.domain;

import org.jspecify.annotations.Nullable;

/** Which deliveries to list. A value that is null or blank matches all. */
public record DeliveryFilter(
        @Nullable String state,
        @Nullable String channel,
        @Nullable String recipient,
        @Nullable String articleId,
        @Nullable String type) {}
