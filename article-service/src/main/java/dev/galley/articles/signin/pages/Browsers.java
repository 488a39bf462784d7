package dev.galley.articles.signin.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.PublicUrl;
import dev.galley.articles.signin.application.KeepSessions;
import dev.galley.articles.signin.domain.Session;
import dev.galley.events.LinkTokens;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/** What a browser holds: its session, and a signed note of the account that it last signed in to. */
@Singleton
public class Browsers {

    private static final Duration REMEMBERED = Duration.ofDays(365);

    private final KeepSessions sessions;
    private final Session.Term term;
    private final LinkTokens notes;
    private final Crumb session;
    private final Crumb regular;

    public Browsers(KeepSessions sessions, Session.Term term, LinkTokens tokens, PublicUrl url) {
        this.sessions = sessions;
        this.term = term;
        this.notes = tokens.forBrowsers();
        this.session = Crumb.named("session", url);
        this.regular = Crumb.named("browser", url);
    }

    Uni<Caller> callerOf(HttpServerRequest request) {
        return secretIn(request).map(sessions::resume).orElseGet(() -> Chains.just(Caller.PUBLIC));
    }

    Optional<UUID> regularOf(HttpServerRequest request) {
        return regular.in(request).flatMap(notes::idOf);
    }

    /** Adds the new session to the answer, and ends the one that the browser came with. */
    Uni<Response> admit(HttpServerRequest request, KeepSessions.Begun begun, Response answer) {
        Response admitted = session.set(answer, begun.secret().value(), term.lifetime());
        return endSession(request)
                .replaceWith(regular.set(admitted, notes.tokenOf(begun.account().id()), REMEMBERED));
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
