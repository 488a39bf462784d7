package dev.galley.articles.signin.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.PublicUrl;
import dev.galley.articles.signin.application.KeepSessions;
import dev.galley.articles.signin.domain.BrowserPass;
import dev.galley.articles.signin.domain.Session;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;

/** What a browser holds: its session, and the pass from its last sign-in with a password. */
@Singleton
public class Browsers {

    private static final Duration REMEMBERED = Duration.ofDays(365);

    private final KeepSessions sessions;
    private final Session.Term term;
    private final Crumb session;
    private final Crumb pass;

    public Browsers(KeepSessions sessions, Session.Term term, PublicUrl url) {
        this.sessions = sessions;
        this.term = term;
        this.session = Crumb.named("session", url);
        this.pass = Crumb.named("browser", url);
    }

    Uni<Caller> callerOf(HttpServerRequest request) {
        return secretIn(request).map(sessions::resume).orElseGet(() -> Chains.just(Caller.PUBLIC));
    }

    Optional<BrowserPass> passOf(HttpServerRequest request) {
        return pass.in(request).map(BrowserPass::new);
    }

    /** Adds the new session to the answer, and ends the one that the browser came with. */
    Uni<Response> admit(HttpServerRequest request, KeepSessions.Begun begun, Response answer) {
        Response admitted = session.set(answer, begun.secret().value(), term.lifetime());
        return endSession(request)
                .replaceWith(begun.pass()
                        .map(issued -> pass.set(admitted, issued.value(), REMEMBERED))
                        .orElse(admitted));
    }

    Uni<Response> dismiss(HttpServerRequest request, Response answer) {
        return endSession(request).replaceWith(session.clear(answer));
    }

    private Uni<Void> endSession(HttpServerRequest request) {
        return secretIn(request).map(sessions::end).orElseGet(Chains::done);
    }

    private Optional<TokenSecret> secretIn(HttpServerRequest request) {
        return session.in(request).map(TokenSecret::new);
    }
}
