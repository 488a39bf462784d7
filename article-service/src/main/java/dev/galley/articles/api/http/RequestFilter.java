package dev.galley.articles.api.http;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import java.time.Duration;

/** Sets the security headers of every response, and discards a request body that its route did not read. */
final class RequestFilter {

    /** A client that is still sending cannot read its refusal unless the rest is taken; but not for ever. */
    private static final Duration MAX_DRAIN_TIME = Duration.ofSeconds(30);

    void install(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).handler(exchange -> filter(exchange, MAX_DRAIN_TIME));
    }

    static void filter(RoutingContext exchange, Duration maxDrainTime) {
        exchange.response().putHeader("X-Content-Type-Options", "nosniff").putHeader("Referrer-Policy", "no-referrer");
        HttpServerRequest request = exchange.request();
        if (request.headers().contains("Content-Length") || request.headers().contains("Transfer-Encoding")) {
            exchange.addHeadersEndHandler(sending -> closeIfWaiting(request));
            exchange.addBodyEndHandler(sent -> drain(exchange.vertx(), request, maxDrainTime));
        }
        exchange.next();
    }

    /** A client that asked first may never send its body, and its next request must not be taken for it. */
    private static void closeIfWaiting(HttpServerRequest request) {
        if (!request.isEnded() && request.headers().contains("Expect")) {
            request.response().putHeader("Connection", "close");
        }
    }

    /** After a body of some size that its route has read, the end handler is never called. */
    private static void drain(Vertx vertx, HttpServerRequest request, Duration maxTime) {
        if (!request.isEnded()) {
            long deadline = vertx.setTimer(maxTime.toMillis(), late -> closeUnlessEnded(request));
            request.handler(discarded -> {})
                    .endHandler(ended -> vertx.cancelTimer(deadline))
                    .resume();
        }
    }

    /** Once a request has ended, its connection may be carrying another. */
    private static void closeUnlessEnded(HttpServerRequest request) {
        if (!request.isEnded()) {
            request.connection().close(closed -> {});
        }
    }
}
