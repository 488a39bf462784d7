package dev.galley.articles.signin.application;

import dev.galley.articles.signin.domain.Session;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;

/** Deletes the sessions, password links and attempt counts that have expired. */
@Singleton
public class DeleteExpiredSignIns {

    private final Sessions sessions;
    private final PasswordLinks links;
    private final AttemptCounts attempts;
    private final Session.Timeouts timeouts;
    private final Clock clock;

    public DeleteExpiredSignIns(
            Sessions sessions, PasswordLinks links, AttemptCounts attempts, Session.Timeouts timeouts, Clock clock) {
        this.sessions = sessions;
        this.links = links;
        this.attempts = attempts;
        this.timeouts = timeouts;
        this.clock = clock;
    }

    public Uni<Void> run() {
        Instant now = clock.instant();
        return sessions.removeExpired(timeouts, now)
                .chain(() -> links.removeExpired(now))
                .chain(() -> attempts.deleteExpired(now));
    }
}
