package dev.galley.articles.signin.pages;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.Problems;
import dev.galley.articles.api.http.Public;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.domain.LocalPath;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Finds out who is looking at a page, by their cookie alone. */
public class SessionFilter {

    private final SessionCookies cookies;
    private final CurrentCaller current;

    public SessionFilter(SessionCookies cookies, CurrentCaller current) {
        this.cookies = cookies;
        this.current = current;
    }

    @ServerRequestFilter
    Uni<@Nullable Response> check(HttpServerRequest request, ResourceInfo route) {
        if (!route.getResourceClass().isAnnotationPresent(WebPage.class)) {
            return Uni.createFrom().nullItem();
        }
        boolean open = route.getResourceMethod().isAnnotationPresent(Public.class);
        return cookies.callerOf(request)
                .invoke(current::set)
                .chain(caller ->
                        open || caller.isSignedIn() ? Uni.createFrom().nullItem() : Unis.just(askToSignIn(request)));
    }

    /** A script would follow a redirect and put the sign-in page in the place of what was typed. */
    private static Response askToSignIn(HttpServerRequest request) {
        if (PageResponses.wantsFragment(request)) {
            return Problems.of(new Refusal(Refusal.Kind.UNAUTHENTICATED, "You were signed out"));
        }
        // The address that a form posts to is no page to come back to.
        LocalPath next = request.method().name().equals("POST") ? LocalPath.HOME : LocalPath.orHome(request.uri());
        return PageResponses.redirect(request, "/sign-in?next=" + next.encoded());
    }
}
