package dev.galley.marking.jobs;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.operations.spans.Spans;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.unchecked.UncheckedSupplier;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Times and counts the jobs, and gives each its span. */
@Startup
@Singleton
class JobMetrics {
    /** A file's mark for a state, or a batch of recipients' copies. */
    enum Kind {
        MARK,
        COPIES;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final String COMPLETED = "completed";
    private static final String FAILED = "failed";

    /** Stopped by an outage or an unexpected exception. The job is tried again. */
    private static final String INTERRUPTED = "interrupted";

    private final Histogram durations;
    private final Spans spans;

    JobMetrics(PrometheusRegistry registry, Spans spans) {
        this.spans = spans;
        durations = Histogram.builder()
                .name("galley_marking_duration_seconds")
                .help("From fetching the original to storing the result.")
                .labelNames("kind", "outcome")
                .classicOnly()
                .classicUpperBounds(0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60)
                .withoutExemplars()
                .register(registry);
        // A series that begins at one shows no increase.
        for (Kind kind : Kind.values()) {
            Stream.of(COMPLETED, FAILED, INTERRUPTED)
                    .forEach(outcome -> durations.initLabelValues(kind.label(), outcome));
        }
    }

    List<Event> measure(Kind kind, UUID file, Optional<String> trace, UncheckedSupplier<List<Event>> job)
            throws Exception {
        Span span = spans.start("make " + kind.label(), SpanKind.INTERNAL, trace)
                .setAttribute("galley.file.id", file.toString());
        long start = System.nanoTime();
        String outcome = INTERRUPTED;
        try {
            List<Event> results = job.get();
            outcome = results.stream().anyMatch(JobMetrics::isFailure) ? FAILED : COMPLETED;
            return results;
        } finally {
            durations.labelValues(kind.label(), outcome).observe((System.nanoTime() - start) / 1e9);
            if (!outcome.equals(COMPLETED)) {
                Spans.markFailed(span, outcome);
            }
            span.end();
        }
    }

    private static boolean isFailure(Event result) {
        return result.type() == EventType.MARK_FAILED || result.type() == EventType.COPIES_FAILED;
    }
}
