package dev.galley.articles.signin.pages;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.common.http.Problems;
import dev.galley.articles.common.http.Public;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.signin.domain.LocalPath;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Finds out who is looking at a page, by their cookie alone. */
public class SessionCheck {

    private final Browsers browsers;
    private final CurrentCaller current;

    public SessionCheck(Browsers browsers, CurrentCaller current) {
        this.browsers = browsers;
        this.current = current;
    }

    @ServerRequestFilter
    Uni<@Nullable Response> check(HttpServerRequest request, ResourceInfo route) {
        if (!route.getResourceClass().isAnnotationPresent(WebPage.class)) {
            return Uni.createFrom().nullItem();
        }
        boolean open = route.getResourceMethod().isAnnotationPresent(Public.class);
        return browsers.callerOf(request)
                .invoke(current::set)
                .chain(caller ->
                        open || caller.isSignedIn() ? Uni.createFrom().nullItem() : Chains.just(turnAway(request)));
    }

    /** A script would follow a redirect and put the sign-in page in the place of what was typed. */
    private static Response turnAway(HttpServerRequest request) {
        if (Screens.wantsFragment(request)) {
            return Problems.of(new Refusal(Refusal.Kind.UNAUTHENTICATED, "You were signed out"));
        }
        // The address that a form posts to is no page to come back to.
        LocalPath next = request.method().name().equals("POST") ? LocalPath.HOME : LocalPath.orHome(request.uri());
        return Screens.goTo(request, "/sign-in?next=" + next.encoded());
    }
}
