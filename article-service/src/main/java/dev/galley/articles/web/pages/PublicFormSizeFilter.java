package dev.galley.articles.web.pages;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.api.http.Public;
import dev.galley.articles.input.domain.Refusal;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.container.ResourceInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Anyone can post to the pages for signing in, so their forms must be too small to take up memory or a worker. */
public class PublicFormSizeFilter {

    private static final int MAX_BYTES = 8_000;

    @ServerRequestFilter
    void check(HttpServerRequest request, ResourceInfo route) {
        if (route.getResourceClass().isAnnotationPresent(WebPage.class)
                && route.getResourceMethod().isAnnotationPresent(Public.class)
                && (request.headers().contains("Transfer-Encoding")
                        || Long.parseLong(requireNonNullElse(request.getHeader("Content-Length"), "0")) > MAX_BYTES)) {
            throw new Refusal(
                    Refusal.Kind.LIMIT_EXCEEDED,
                    "This form must state its length, which is at most " + MAX_BYTES + " bytes");
        }
    }
}
