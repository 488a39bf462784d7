package dev.galley.notifications.queue;

import dev.galley.notifications.delivery.Channel;
import dev.galley.notifications.delivery.Outcome.Result;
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
class Waybills {
    private final Counter attempts;
    private final Spans spans;

    Waybills(PrometheusRegistry registry, Spans spans, @All List<Channel> channels) {
        this.spans = spans;
        attempts = Counter.builder()
                .name("galley_delivery_attempts_total")
                .help("Attempts to send a mail or a webhook request, by how they ended.")
                .labelNames("channel", "outcome")
                .withoutExemplars()
                .register(registry);
        // A series that begins at one shows no increase.
        for (Channel channel : channels) {
            Stream.of(Result.values()).forEach(result -> attempts.initLabelValues(channel.name(), label(result)));
        }
    }

    Span open(DueRow row) {
        return spans.start("deliver " + row.channel(), SpanKind.CLIENT, row.trace())
                .setAttribute("galley.delivery.id", row.id().toString())
                .setAttribute("galley.delivery.kind", row.addressee().kind());
    }

    void close(Span span, DueRow row, Result result) {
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
