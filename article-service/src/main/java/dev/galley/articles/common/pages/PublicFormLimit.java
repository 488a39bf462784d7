package dev.galley.articles.common.pages;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.common.http.Public;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.container.ResourceInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Anyone can post to the pages for signing in, so their forms must be too small to take up memory or a worker. */
public class PublicFormLimit {

    private static final int MOST_BYTES = 8_000;

    @ServerRequestFilter
    void check(HttpServerRequest request, ResourceInfo route) {
        if (route.getResourceClass().isAnnotationPresent(WebPage.class)
                && route.getResourceMethod().isAnnotationPresent(Public.class)
                && (request.headers().contains("Transfer-Encoding")
                        || Long.parseLong(requireNonNullElse(request.getHeader("Content-Length"), "0")) > MOST_BYTES)) {
            throw new Refusal(
                    Refusal.Kind.LIMIT_EXCEEDED,
                    "This form must state its length, which is at most " + MOST_BYTES + " bytes");
        }
    }
}
