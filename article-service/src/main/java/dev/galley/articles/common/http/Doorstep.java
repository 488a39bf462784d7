package dev.galley.articles.common.http;

import dev.galley.articles.common.domain.Keywords;
import dev.galley.articles.common.domain.Refusal;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.Map;

/** What happens to every request before and after its route. */
final class Doorstep {

    /** A client that is still sending cannot read its refusal unless the rest is taken; but not for ever. */
    private static final Duration LONGEST_DRAIN = Duration.ofSeconds(30);

    void install(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).handler(Doorstep::receive);
    }

    private static void receive(RoutingContext exchange) {
        exchange.response().putHeader("X-Content-Type-Options", "nosniff").putHeader("Referrer-Policy", "no-referrer");
        exchange.addBodyEndHandler(sent -> drain(exchange));
        try {
            exchange.request().params();
        } catch (IllegalArgumentException undecodable) {
            exchange.response()
                    .setStatusCode(400)
                    .putHeader("Content-Type", Problems.MEDIA_TYPE)
                    .send(
                            Json.encode(Problems.body(
                                    400,
                                    Keywords.of(Refusal.Kind.MALFORMED_REQUEST),
                                    "The query has a % that is not followed by two hexadecimal digits",
                                    Map.of())),
                            sent -> {});
            return;
        }
        exchange.next();
    }

    private static void drain(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        if (request.isEnded()) {
            return;
        }
        long deadline = exchange.vertx()
                .setTimer(LONGEST_DRAIN.toMillis(), late -> request.connection().close(closed -> {}));
        request.setExpectMultipart(false)
                .handler(discarded -> {})
                .endHandler(ended -> exchange.vertx().cancelTimer(deadline))
                .resume();
    }
}
