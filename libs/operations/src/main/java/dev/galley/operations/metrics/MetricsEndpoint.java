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
class MetricsEndpoint {
    /** Half of what Prometheus waits by default. */
    private static final Duration GAUGE_TIMEOUT = Duration.ofSeconds(5);

    private final PrometheusRegistry registry;
    private final GaugeCollector sources;

    MetricsEndpoint(PrometheusRegistry registry, @All List<GaugeSource> sources) {
        this.registry = registry;
        this.sources = new GaugeCollector(sources, GAUGE_TIMEOUT);
    }

    void install(@Observes ManagementInterface management) {
        management.router().get("/q/metrics").handler(this::scrape);
    }

    private void scrape(RoutingContext exchange) {
        sources.collect(exchange.vertx().getOrCreateContext())
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(Unchecked.function(this::render))
                .subscribe()
                .with(
                        text -> exchange.response()
                                .putHeader("Content-Type", PrometheusTextFormatWriter.CONTENT_TYPE)
                                .end(text, sent -> {}),
                        exchange::fail);
    }

    private String render(List<GaugeSnapshot> gauges) throws IOException {
        List<MetricSnapshot> all = new ArrayList<>(gauges);
        registry.scrape().forEach(all::add);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create().write(text, new MetricSnapshots(all));
        return text.toString(UTF_8);
    }
}
