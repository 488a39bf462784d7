package dev.galley.articles.signin.application;

import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.signin.domain.RateLimit;
import dev.galley.articles.signin.domain.RateLimitKey;
import io.smallrye.mutiny.Uni;
import java.time.Instant;

/** A leaky bucket: each attempt puts off by one pause the time at which its key's count is back at zero. */
public final class InMemoryAttemptCounts implements AttemptCounts {

    private record Count(RateLimitKey key, Instant zeroAt) {}

    private final InMemoryTable<RateLimitKey, Count> table;

    public InMemoryAttemptCounts(InMemoryTransactions transactions) {
        table = transactions.newTable(Count::key);
    }

    @Override
    public Uni<Boolean> tryCount(RateLimitKey key, RateLimit limit, Instant now) {
        return table.find(key).chain(found -> {
            Instant zeroAt =
                    found.map(Count::zeroAt).filter(now::isBefore).orElse(now).plus(limit.pause());
            boolean usedUp = zeroAt.isAfter(now.plus(limit.pause().multipliedBy(limit.attempts())));
            return usedUp ? Unis.just(false) : table.put(new Count(key, zeroAt)).replaceWith(true);
        });
    }

    @Override
    public Uni<Void> uncount(RateLimitKey key, RateLimit limit) {
        return table.updateWhere(
                count -> count.key().equals(key),
                count -> new Count(key, count.zeroAt().minus(limit.pause())));
    }

    @Override
    public Uni<Void> deleteExpired(Instant now) {
        return table.removeWhere(count -> !count.zeroAt().isAfter(now));
    }
}
