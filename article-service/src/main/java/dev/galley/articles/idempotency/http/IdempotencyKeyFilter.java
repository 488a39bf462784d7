package dev.galley.articles.idempotency.http;

import io.smallrye.common.vertx.ContextLocals;
import io.vertx.core.http.HttpServerRequest;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Notes a request that has an Idempotency-Key on its Vert.x context, where {@link IdempotentRequests} finds it. */
public class IdempotencyKeyFilter {

    static final String HEADER = "Idempotency-Key";

    static Optional<HttpServerRequest> current() {
        return ContextLocals.get(HEADER);
    }

    @ServerRequestFilter
    void remember(HttpServerRequest request) {
        if (request.headers().contains(HEADER)) {
            ContextLocals.put(HEADER, request);
        }
    }
}
