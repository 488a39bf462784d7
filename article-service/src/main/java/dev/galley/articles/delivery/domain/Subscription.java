package dev.galley.articles.delivery.domain;

/** Whose mail of which kind an unsubscribe link turns off. */
public record Subscription(String username, String kind) {}
