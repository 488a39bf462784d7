package dev.galley.articles.signin.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Makers;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.signin.domain.DeviceToken;
import dev.galley.articles.signin.domain.Session;
import dev.galley.articles.signin.domain.StoredPassword;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;

/**
 * Begins, resumes and ends sessions. Nothing is cached, so an end or a change of roles holds at once on every replica.
 */
@Singleton
public class ManageSessions {

    /** A session at the only moment its secret is known. */
    public record NewSession(TokenSecret secret, Optional<DeviceToken> deviceToken) {}

    private final Sessions sessions;
    private final Accounts accounts;
    private final Session.Timeouts timeouts;
    private final Clock clock;

    public ManageSessions(Sessions sessions, Accounts accounts, Session.Timeouts timeouts, Clock clock) {
        this.sessions = sessions;
        this.accounts = accounts;
        this.timeouts = timeouts;
        this.clock = clock;
    }

    Uni<NewSession> begin(Account account, Optional<StoredPassword> password) {
        TokenSecret secret = TokenSecret.generate();
        Instant now = clock.instant();
        Makers makers = password.map(StoredPassword::makers).orElse(Makers.NONE);
        return sessions.add(new Session(secret.hash(), account.username(), now, now, makers))
                .replaceWith(new NewSession(
                        secret, password.map(StoredPassword::hash).map(DeviceToken::issue)));
    }

    /** The public, when the session is unknown or over, or its account is closed. */
    public Uni<Caller> resume(TokenSecret secret) {
        Instant now = clock.instant();
        return sessions.find(secret.hash())
                .chain(found -> found.filter(session -> !session.isExpired(timeouts, now))
                        .map(session -> resume(session, now))
                        .orElseGet(() -> Unis.just(Caller.PUBLIC)));
    }

    public Uni<Void> end(TokenSecret secret) {
        return sessions.remove(secret.hash());
    }

    Uni<Void> endAllOf(Account account) {
        return sessions.removeAllOf(account.username());
    }

    private Uni<Caller> resume(Session session, Instant now) {
        return accounts.find(session.owner())
                .map(owner -> owner.filter(Account::open)
                        .map(account -> Caller.of(account, session.makers()))
                        .orElse(Caller.PUBLIC))
                .call(() ->
                        session.shouldRecordUse(timeouts, now) ? sessions.recordUse(session.hash(), now) : Unis.done());
    }
}
