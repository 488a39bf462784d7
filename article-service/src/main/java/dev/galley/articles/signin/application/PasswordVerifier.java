package dev.galley.articles.signin.application;

import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordHash;
import dev.galley.articles.signin.domain.PasswordPolicy;
import dev.galley.articles.signin.domain.RateLimit;
import dev.galley.articles.signin.domain.RateLimitKey;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;

/** The one place where a password is compared, so that every comparison is counted. */
@Singleton
public class PasswordVerifier {

    private final AttemptCounts attempts;
    private final PasswordHasher hasher;
    private final RateLimit limit;
    private final Clock clock;

    public PasswordVerifier(AttemptCounts attempts, PasswordHasher hasher, PasswordPolicy policy, Clock clock) {
        this.attempts = attempts;
        this.hasher = hasher;
        this.limit = policy.signInLimit();
        this.clock = clock;
    }

    Uni<Boolean> verify(RateLimitKey key, Password guess, Optional<PasswordHash> hash) {
        return attempts.tryCount(key, limit, clock.instant())
                .chain(allowed ->
                        allowed ? compare(key, guess, hash) : Uni.createFrom().failure(throttled()));
    }

    /** Only a wrong guess costs an attempt: not a right one, and not one that the hasher had no room for. */
    private Uni<Boolean> compare(RateLimitKey key, Password guess, Optional<PasswordHash> hash) {
        return hasher.matches(guess, hash)
                .onFailure()
                .call(() -> attempts.uncount(key, limit))
                .call(right -> right ? attempts.uncount(key, limit) : Unis.done());
    }

    private Refusal throttled() {
        long minutes = limit.pause().minusMillis(1).toMinutes() + 1;
        return new Refusal(
                Refusal.Kind.THROTTLED,
                "There were too many wrong passwords. Try again in "
                        + (minutes == 1 ? "a minute" : minutes + " minutes"));
    }
}
