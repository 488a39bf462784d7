package dev.galley.operations;

import static java.util.stream.Collectors.joining;

import dev.galley.operations.spans.Spans;
import dev.galley.operations.spans.TraceParent;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Times each request and records its span. Both use the route's template, since a path or a query may hold a secret.
 */
public class RequestTelemetryFilter {
    private final Map<Method, String> routes = new ConcurrentHashMap<>();
    private final Histogram durations;
    private final Spans spans;

    RequestTelemetryFilter(PrometheusRegistry registry, Spans spans) {
        this.spans = spans;
        durations = Histogram.builder()
                .name("galley_http_request_duration_seconds")
                .help("From routing a request to the last byte of its answer.")
                .labelNames("method", "route", "status")
                .classicOnly()
                .classicUpperBounds(0.005, 0.025, 0.1, 0.25, 1, 2.5, 10)
                .withoutExemplars()
                .register(registry);
    }

    /** Ahead of the filters that may refuse the request. */
    @ServerRequestFilter(priority = 1)
    void observe(RoutingContext exchange, ResourceInfo resource) {
        long start = System.nanoTime();
        String method = exchange.request().method().name();
        String route = routes.computeIfAbsent(
                resource.getResourceMethod(), called -> templateOf(resource.getResourceClass(), called));
        Span span = spans.start(
                method, SpanKind.SERVER, Optional.ofNullable(exchange.request().getHeader(TraceParent.HEADER)));
        TraceParent.makeCurrent(span);
        exchange.addEndHandler(ended -> {
            int code = exchange.response().getStatusCode();
            String status = exchange.response().ended() ? Integer.toString(code) : "aborted";
            durations.labelValues(method, route, status).observe((System.nanoTime() - start) / 1e9);
            if (span.isRecording()) {
                span.updateName(method + " " + route)
                        .setAttribute("http.request.method", method)
                        .setAttribute("http.route", route);
                if (exchange.response().headWritten()) {
                    span.setAttribute("http.response.status_code", code);
                }
                if (code >= 500 || !exchange.response().ended()) {
                    Spans.markFailed(span, status);
                }
                span.end();
            }
        });
    }

    private static String templateOf(AnnotatedElement type, AnnotatedElement method) {
        return Stream.of(type, method)
                .map(element -> element.getAnnotation(Path.class))
                .filter(Objects::nonNull)
                .map(Path::value)
                .collect(joining("/", "/", ""))
                .replaceAll("\\{(\\w+)\\s*:(?:[^{}]|\\{[^{}]*})*}", "{$1}")
                .replaceAll("/+", "/");
    }
}
