package dev.galley.articles.signin.domain;

import java.time.Duration;

/** So many attempts at once, and after those one for each pause. Nothing grows, so nobody waits longer than a pause. */
public record RateLimit(int attempts, Duration pause) {}
