package dev.galley.articles.signin.application;

import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.signin.domain.RateLimit;
import dev.galley.articles.signin.domain.RateLimitKey;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

public abstract class AttemptCountsContract {

    private static final RateLimit LIMIT = new RateLimit(3, Duration.ofSeconds(60));
    private static final AtomicInteger LAST_SLOT = new AtomicInteger();

    private final AttemptCounts counts;
    private final RateLimitKey key = newKey();

    protected AttemptCountsContract(AttemptCounts counts) {
        this.counts = counts;
    }

    @Test
    void theAllowanceCanBeUsedAtOnceAndComesBackOneAttemptAPause() {
        assertThat(useUp(key, NOW)).isEqualTo(3);
        assertThat(useUp(key, NOW.plusSeconds(59))).isZero();
        assertThat(useUp(key, NOW.plusSeconds(60))).isEqualTo(1);
        assertThat(useUp(key, LATER)).isEqualTo(3);
    }

    @Test
    void eachKeyHasItsOwnAllowance() {
        useUp(key, NOW);

        assertThat(useUp(newKey(), NOW)).isEqualTo(3);
    }

    @Test
    void uncountingGivesOneAttemptBack() {
        useUp(key, NOW);

        run(counts.uncount(key, LIMIT));

        assertThat(useUp(key, NOW)).isEqualTo(1);
    }

    @Test
    void onlyACountThatIsBackAtZeroIsDeleted() {
        useUp(key, NOW);

        run(counts.deleteExpired(NOW.plusSeconds(179)));
        assertThat(useUp(key, NOW)).isZero();

        run(counts.deleteExpired(NOW.plusSeconds(180)));
        assertThat(useUp(key, NOW)).isEqualTo(3);
    }

    /** Tries five times, and gives the number of attempts that were allowed. */
    private long useUp(RateLimitKey counted, Instant now) {
        return IntStream.range(0, 5)
                .filter(attempt -> run(counts.tryCount(counted, LIMIT, now)))
                .count();
    }

    private static RateLimitKey newKey() {
        return new RateLimitKey(LAST_SLOT.incrementAndGet());
    }
}
