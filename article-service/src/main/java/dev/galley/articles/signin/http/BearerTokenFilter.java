package dev.galley.articles.signin.http;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.account.application.AuthenticateToken;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.Public;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.signin.application.SingleSignOn;
import dev.galley.articles.web.pages.WebPage;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Finds out who is calling the API. A wrong token is refused even on a public route, so that its sender learns of it.
 */
public class BearerTokenFilter {

    private static final Pattern BEARER = Pattern.compile("Bearer +(\\S+) *", Pattern.CASE_INSENSITIVE);

    private final AuthenticateToken authenticateToken;
    private final SingleSignOn signOn;
    private final CurrentCaller current;

    public BearerTokenFilter(AuthenticateToken authenticateToken, SingleSignOn signOn, CurrentCaller current) {
        this.authenticateToken = authenticateToken;
        this.signOn = signOn;
        this.current = current;
    }

    @ServerRequestFilter
    Uni<Void> check(HttpServerRequest request, ResourceInfo route) {
        if (route.getResourceClass().isAnnotationPresent(WebPage.class)) {
            return Unis.done();
        }
        Matcher bearer = BEARER.matcher(requireNonNullElse(request.getHeader("Authorization"), ""));
        if (bearer.matches()) {
            TokenSecret token = new TokenSecret(bearer.group(1));
            return signOn.callerFor(token)
                    .orElseGet(() -> authenticateToken.callerFor(token))
                    .invoke(current::set)
                    .replaceWithVoid();
        }
        return route.getResourceMethod().isAnnotationPresent(Public.class)
                ? Unis.done()
                : Uni.createFrom().failure(Caller.unauthenticated());
    }
}
