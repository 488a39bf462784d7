package dev.galley.articles.signin.application;

import dev.galley.articles.signin.domain.Session;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;

/** Deletes the sessions, links and counts of attempts that no longer hold. */
@Singleton
public class ForgetTheEnded {

    private final Sessions sessions;
    private final PasswordLinks links;
    private final Attempts attempts;
    private final Session.Term term;
    private final Clock clock;

    public ForgetTheEnded(Sessions sessions, PasswordLinks links, Attempts attempts, Session.Term term, Clock clock) {
        this.sessions = sessions;
        this.links = links;
        this.attempts = attempts;
        this.term = term;
        this.clock = clock;
    }

    public Uni<Void> now() {
        Instant now = clock.instant();
        return sessions.removeThoseOver(term, now)
                .chain(() -> links.removeExpired(now))
                .chain(() -> attempts.forgetSettled(now));
    }
}
