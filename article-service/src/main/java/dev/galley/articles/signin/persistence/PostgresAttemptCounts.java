package dev.galley.articles.signin.persistence;

import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.signin.application.AttemptCounts;
import dev.galley.articles.signin.domain.RateLimit;
import dev.galley.articles.signin.domain.RateLimitKey;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/**
 * A leaky bucket in the table {@code attempts}. Each attempt moves the time at which its bucket is empty by one pause.
 * None is allowed while that time is as many pauses ahead as the limit has attempts.
 */
@Singleton
public class PostgresAttemptCounts implements AttemptCounts {

    private final Database database;

    public PostgresAttemptCounts(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Boolean> tryCount(RateLimitKey key, RateLimit limit, Instant now) {
        Duration pause = limit.pause();
        return database.execute(
                        """
                insert into attempts as existing (slot, settled_at) values (:slot, :first)
                on conflict (slot) do update
                set settled_at = greatest(excluded.settled_at, existing.settled_at + :pause * interval '1 millisecond')
                where existing.settled_at <= :full
                """,
                        Map.of(
                                "slot", key.slot(),
                                "first", now.plus(pause),
                                "pause", (double) pause.toMillis(),
                                "full", now.plus(pause.multipliedBy(limit.attempts() - 1L))))
                .map(counted -> counted == 1);
    }

    @Override
    public Uni<Void> uncount(RateLimitKey key, RateLimit limit) {
        return database.execute(
                        "update attempts set settled_at = settled_at - :pause * interval '1 millisecond' where slot = :slot",
                        Map.of("slot", key.slot(), "pause", (double)
                                limit.pause().toMillis()))
                .replaceWithVoid();
    }

    @Override
    public Uni<Void> deleteExpired(Instant now) {
        return database.execute("delete from attempts where settled_at <= :now", Map.of("now", now))
                .replaceWithVoid();
    }
}
