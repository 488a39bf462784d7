package dev.galley.articles.signin.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.api.domain.PublicUrl;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.signin.application.ManageSessions;
import dev.galley.articles.signin.domain.DeviceToken;
import dev.galley.articles.signin.domain.Session;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;

/** Reads and sets a browser's cookies: its session, and the device token from its last sign-in with a password. */
@Singleton
public class SessionCookies {

    private static final Duration DEVICE_TOKEN_LIFETIME = Duration.ofDays(365);

    private final ManageSessions sessions;
    private final Session.Timeouts timeouts;
    private final Cookie session;
    private final Cookie deviceToken;

    public SessionCookies(ManageSessions sessions, Session.Timeouts timeouts, PublicUrl url) {
        this.sessions = sessions;
        this.timeouts = timeouts;
        this.session = Cookie.named("session", url);
        this.deviceToken = Cookie.named("browser", url);
    }

    Uni<Caller> callerOf(HttpServerRequest request) {
        return secretIn(request).map(sessions::resume).orElseGet(() -> Unis.just(Caller.PUBLIC));
    }

    Optional<DeviceToken> deviceTokenOf(HttpServerRequest request) {
        return deviceToken.read(request).map(DeviceToken::new);
    }

    /** Adds the new session to the answer, and ends the one that the browser came with. */
    Uni<Response> signIn(HttpServerRequest request, ManageSessions.NewSession newSession, Response answer) {
        Response admitted = session.set(answer, newSession.secret().value(), timeouts.lifetime());
        return endSession(request)
                .replaceWith(newSession
                        .deviceToken()
                        .map(issued -> deviceToken.set(admitted, issued.value(), DEVICE_TOKEN_LIFETIME))
                        .orElse(admitted));
    }

    Uni<Response> signOut(HttpServerRequest request, Response answer) {
        return endSession(request).replaceWith(session.clear(answer));
    }

    private Uni<Void> endSession(HttpServerRequest request) {
        return secretIn(request).map(sessions::end).orElseGet(Unis::done);
    }

    private Optional<TokenSecret> secretIn(HttpServerRequest request) {
        return session.read(request).map(TokenSecret::new);
    }
}
