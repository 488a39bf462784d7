package dev.galley.articles.signin.domain;

import dev.galley.articles.account.domain.Makers;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.crypto.domain.Digest;
import java.time.Duration;
import java.time.Instant;

/**
 * A signed-in browser. Only the browser has the secret behind the hash.
 *
 * @param makers of the password that began it
 */
public record Session(Digest hash, Username owner, Instant startedAt, Instant seenAt, Makers makers) {

    /** A session ends when it has not been used for {@code idle}, and after {@code lifetime} in any case. */
    public record Timeouts(Duration idle, Duration lifetime) {}

    public boolean isExpired(Timeouts timeouts, Instant now) {
        return !now.isBefore(seenAt.plus(timeouts.idle())) || !now.isBefore(startedAt.plus(timeouts.lifetime()));
    }

    /** Noting every request would make each page a write. */
    public boolean shouldRecordUse(Timeouts timeouts, Instant now) {
        return now.isAfter(seenAt.plus(timeouts.idle().dividedBy(100)));
    }
}
