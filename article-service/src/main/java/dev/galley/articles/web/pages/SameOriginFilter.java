package dev.galley.articles.web.pages;

import dev.galley.articles.api.domain.PublicUrl;
import dev.galley.articles.input.domain.Refusal;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Refuses cross-site request forgery by what browsers say of a request's source, which no page can alter. Unlike a
 * token it needs no state, covers signing in, and is known before an upload is read.
 */
public class SameOriginFilter {

    private final PublicUrl url;

    public SameOriginFilter(PublicUrl url) {
        this.url = url;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION - 1)
    void check(HttpServerRequest request, ResourceInfo route) {
        boolean changes =
                !Set.of("GET", "HEAD", "OPTIONS").contains(request.method().name());
        if (changes && route.getResourceClass().isAnnotationPresent(WebPage.class) && !isSameOrigin(request)) {
            throw Refusal.forbidden("This form was not sent from one of Galley's own pages");
        }
    }

    /** Browsers send Sec-Fetch-Site only over HTTPS and to loopback, and Origin everywhere. */
    private boolean isSameOrigin(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return site.equals("same-origin");
        }
        return (url.base().getScheme() + "://" + url.base().getRawAuthority())
                .equalsIgnoreCase(request.getHeader("Origin"));
    }
}
