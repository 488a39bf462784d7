package dev.galley.operations.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import io.quarkus.arc.All;
import io.quarkus.vertx.http.ManagementInterface;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.unchecked.Unchecked;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Answers {@code GET /q/metrics}, on the management port alone. */
@Singleton
class Scrapes {
    /** Half of what Prometheus waits by default. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final PrometheusRegistry registry;
    private final Surveys surveys;

    Scrapes(PrometheusRegistry registry, @All List<Survey> surveys) {
        this.registry = registry;
        this.surveys = new Surveys(surveys, PATIENCE);
    }

    void install(@Observes ManagementInterface management) {
        management.router().get("/q/metrics").handler(this::answer);
    }

    private void answer(RoutingContext exchange) {
        surveys.take(exchange.vertx().getOrCreateContext())
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(Unchecked.function(this::text))
                .subscribe()
                .with(
                        text -> exchange.response()
                                .putHeader("Content-Type", PrometheusTextFormatWriter.CONTENT_TYPE)
                                .end(text, sent -> {}),
                        exchange::fail);
    }

    private String text(List<GaugeSnapshot> surveyed) throws IOException {
        List<MetricSnapshot> all = new ArrayList<>(surveyed);
        registry.scrape().forEach(all::add);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create().write(text, new MetricSnapshots(all));
        return text.toString(UTF_8);
    }
}
