package dev.galley.articles.signin.domain;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.common.domain.Digest;
import java.time.Duration;
import java.time.Instant;

/** One browser's stay. Only the browser has the secret behind the hash. */
public record Session(Digest hash, Username owner, Instant startedAt, Instant seenAt) {

    /** A session ends when it has not been used for {@code idle}, and after {@code lifetime} in any case. */
    public record Term(Duration idle, Duration lifetime) {}

    public boolean isOver(Term term, Instant now) {
        return !now.isBefore(seenAt.plus(term.idle())) || !now.isBefore(startedAt.plus(term.lifetime()));
    }

    /** Noting every request would make each page a write. */
    public boolean isDueForNoting(Term term, Instant now) {
        return now.isAfter(seenAt.plus(term.idle().dividedBy(100)));
    }
}
