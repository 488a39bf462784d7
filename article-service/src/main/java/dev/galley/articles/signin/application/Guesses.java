package dev.galley.articles.signin.application;

import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.signin.domain.Allowance;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordHash;
import dev.galley.articles.signin.domain.PasswordPolicy;
import dev.galley.articles.signin.domain.Tally;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;

/** The one place where a password is compared, so that every comparison is counted. */
@Singleton
public class Guesses {

    private final Attempts attempts;
    private final Hasher hasher;
    private final Allowance allowance;
    private final Clock clock;

    public Guesses(Attempts attempts, Hasher hasher, PasswordPolicy policy, Clock clock) {
        this.attempts = attempts;
        this.hasher = hasher;
        this.allowance = policy.guesses();
        this.clock = clock;
    }

    Uni<Boolean> isRight(Tally tally, Password guess, Optional<PasswordHash> hash) {
        return attempts.take(tally, allowance, clock.instant())
                .chain(allowed ->
                        allowed ? compare(tally, guess, hash) : Uni.createFrom().failure(throttled()));
    }

    /** Only a wrong guess costs an attempt: not a right one, and not one that the hasher had no room for. */
    private Uni<Boolean> compare(Tally tally, Password guess, Optional<PasswordHash> hash) {
        return hasher.matches(guess, hash)
                .onFailure()
                .call(() -> attempts.giveBack(tally, allowance))
                .call(right -> right ? attempts.giveBack(tally, allowance) : Chains.done());
    }

    private Refusal throttled() {
        long minutes = allowance.pause().minusMillis(1).toMinutes() + 1;
        return new Refusal(
                Refusal.Kind.THROTTLED,
                "There were too many wrong passwords. Try again in "
                        + (minutes == 1 ? "a minute" : minutes + " minutes"));
    }
}
