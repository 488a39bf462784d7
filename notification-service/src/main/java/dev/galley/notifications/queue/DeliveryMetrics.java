package dev.galley.notifications.queue;

import dev.galley.notifications.delivery.DeliveryChannel;
import dev.galley.notifications.delivery.SendOutcome.Result;
import dev.galley.operations.spans.Spans;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Counts the attempts to send, and gives each its span. */
@Singleton
class DeliveryMetrics {
    private final Counter attempts;
    private final Spans spans;

    DeliveryMetrics(PrometheusRegistry registry, Spans spans, @All List<DeliveryChannel> channels) {
        this.spans = spans;
        attempts = Counter.builder()
                .name("galley_delivery_attempts_total")
                .help("Attempts to send a mail or a webhook request, by how they ended.")
                .labelNames("channel", "outcome")
                .withoutExemplars()
                .register(registry);
        // Each series starts at zero, because Prometheus sees no increase in one that first appears with a count.
        for (DeliveryChannel channel : channels) {
            Stream.of(Result.values()).forEach(result -> attempts.initLabelValues(channel.name(), label(result)));
        }
    }

    Span startAttempt(DeliveryRow row) {
        return spans.start("deliver " + row.channel(), SpanKind.CLIENT, row.traceParent())
                .setAttribute("galley.delivery.id", row.id().toString())
                .setAttribute("galley.delivery.kind", row.destination().kind());
    }

    void endAttempt(Span span, DeliveryRow row, Result result) {
        attempts.labelValues(row.channel(), label(result)).inc();
        if (result != Result.SENT && result != Result.UNWANTED) {
            Spans.markFailed(span, label(result));
        }
        span.end();
    }

    private static String label(Result result) {
        return result.name().toLowerCase(Locale.ROOT);
    }
}
