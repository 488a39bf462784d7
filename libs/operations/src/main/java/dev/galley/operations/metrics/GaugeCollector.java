package dev.galley.operations.metrics;

import dev.galley.operations.VertxContexts;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Reads all gauge sources concurrently. The gauges of a source that fails are left out, never shown stale. */
record GaugeCollector(List<GaugeSource> sources, Duration timeout) {
    private static final Logger LOG = Logger.getLogger(GaugeCollector.class);
    private static final GaugeValue.Gauge UP = GaugeValue.Gauge.of(
            "galley_dependency_up", "Whether the dependency answered this scrape's questions.", "dependency");

    Uni<List<GaugeSnapshot>> collect(Context eventLoop) {
        Map<String, Boolean> answered = new ConcurrentHashMap<>();
        return Multi.createFrom()
                .iterable(sources)
                .onItem()
                .transformToUniAndMerge(source -> VertxContexts.runOnIsolatedContext(eventLoop, source::read)
                        .ifNoItem()
                        .after(timeout)
                        .fail()
                        .onFailure()
                        .invoke(failure -> LOG.debugf(failure, "No figures from %s", source.dependency()))
                        .onItemOrFailure()
                        .transform((values, failure) -> {
                            answered.merge(source.dependency(), failure == null, Boolean::logicalAnd);
                            return failure == null ? values : List.<GaugeValue>of();
                        }))
                .collect()
                .asList()
                .map(results -> snapshots(Stream.concat(
                        results.stream().flatMap(List::stream),
                        answered.entrySet().stream()
                                .map(dependency -> UP.withValue(dependency.getValue() ? 1 : 0, dependency.getKey())))));
    }

    private static List<GaugeSnapshot> snapshots(Stream<GaugeValue> values) {
        Map<GaugeValue.Gauge, GaugeSnapshot.Builder> gauges = new HashMap<>();
        values.forEach(value -> gauges.computeIfAbsent(
                        value.gauge(),
                        gauge -> GaugeSnapshot.builder().name(gauge.name()).help(gauge.help()))
                .dataPoint(GaugeSnapshot.GaugeDataPointSnapshot.builder()
                        .labels(Labels.of(value.gauge().labels(), value.labelValues()))
                        .value(value.value())
                        .build()));
        return gauges.values().stream().map(GaugeSnapshot.Builder::build).toList();
    }
}
