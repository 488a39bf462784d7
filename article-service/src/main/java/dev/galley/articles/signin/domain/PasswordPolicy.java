package dev.galley.articles.signin.domain;

import dev.galley.articles.input.domain.Refusal;
import java.time.Duration;

/** Whether people may use passwords at all, and on what terms. */
public record PasswordPolicy(
        boolean enabled, RateLimit signInLimit, Duration invitationLifetime, Duration resetLifetime) {

    /** A new mail is allowed well before the last one's link ends, so a stranger who asks first takes nothing away. */
    public RateLimit resetLimit() {
        return new RateLimit(3, resetLifetime.dividedBy(3));
    }

    public void requireEnabled() {
        if (!enabled) {
            throw new Refusal(Refusal.Kind.WRONG_STATE, "Passwords are turned off; people use single sign-on");
        }
    }
}
