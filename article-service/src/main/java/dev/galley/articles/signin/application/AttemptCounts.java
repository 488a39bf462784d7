package dev.galley.articles.signin.application;

import dev.galley.articles.signin.domain.RateLimit;
import dev.galley.articles.signin.domain.RateLimitKey;
import io.smallrye.mutiny.Uni;
import java.time.Instant;

/** Counts attempts for all replicas. One is counted before it is made, so that many at once gain nothing. */
public interface AttemptCounts {

    /** False, and nothing counted, when the limit is reached. */
    Uni<Boolean> tryCount(RateLimitKey key, RateLimit limit, Instant now);

    Uni<Void> uncount(RateLimitKey key, RateLimit limit);

    Uni<Void> deleteExpired(Instant now);
}
