package dev.galley.articles.recipient.domain;

import java.time.Instant;

/** How often a recipient has downloaded anything, and when they first did. */
public record DownloadTotal(long count, Instant first) {}
