package dev.galley.articles.account.http;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.account.application.Authenticate;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.http.Public;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.signin.application.SingleSignOn;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Finds out who is calling the API. A wrong token is refused even on a public route, so that its sender learns of it. */
public class BearerCheck {

    private static final Pattern BEARER = Pattern.compile("Bearer +(\\S+) *", Pattern.CASE_INSENSITIVE);

    private final Authenticate authenticate;
    private final SingleSignOn signOn;
    private final CurrentCaller current;

    public BearerCheck(Authenticate authenticate, SingleSignOn signOn, CurrentCaller current) {
        this.authenticate = authenticate;
        this.signOn = signOn;
        this.current = current;
    }

    @ServerRequestFilter
    Uni<Void> check(HttpServerRequest request, ResourceInfo route) {
        if (route.getResourceClass().isAnnotationPresent(WebPage.class)) {
            return Chains.done();
        }
        Matcher bearer = BEARER.matcher(requireNonNullElse(request.getHeader("Authorization"), ""));
        if (bearer.matches()) {
            TokenSecret token = new TokenSecret(bearer.group(1));
            return signOn.callerWith(token)
                    .orElseGet(() -> authenticate.with(token))
                    .invoke(current::set)
                    .replaceWithVoid();
        }
        return route.getResourceMethod().isAnnotationPresent(Public.class)
                ? Chains.done()
                : Uni.createFrom().failure(Caller.unauthenticated());
    }
}
