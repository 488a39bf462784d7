package dev.galley.operations.metrics;

import dev.galley.operations.Contexts;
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

/** Takes all surveys side by side. A figure that cannot be had is left out, never shown stale. */
record Surveys(List<Survey> all, Duration patience) {
    private static final Logger LOG = Logger.getLogger(Surveys.class);
    private static final Reading.Gauge UP = Reading.Gauge.of(
            "galley_dependency_up", "Whether the dependency answered this scrape's questions.", "dependency");

    Uni<List<GaugeSnapshot>> take(Context loop) {
        Map<String, Boolean> answered = new ConcurrentHashMap<>();
        return Multi.createFrom()
                .iterable(all)
                .onItem()
                .transformToUniAndMerge(survey -> Contexts.apart(loop, survey::take)
                        .ifNoItem()
                        .after(patience)
                        .fail()
                        .onFailure()
                        .invoke(failure -> LOG.debugf(failure, "No figures from %s", survey.dependency()))
                        .onItemOrFailure()
                        .transform((readings, failure) -> {
                            answered.merge(survey.dependency(), failure == null, Boolean::logicalAnd);
                            return failure == null ? readings : List.<Reading>of();
                        }))
                .collect()
                .asList()
                .map(taken -> snapshots(Stream.concat(
                        taken.stream().flatMap(List::stream),
                        answered.entrySet().stream()
                                .map(dependency -> UP.reads(dependency.getValue() ? 1 : 0, dependency.getKey())))));
    }

    private static List<GaugeSnapshot> snapshots(Stream<Reading> readings) {
        Map<Reading.Gauge, GaugeSnapshot.Builder> gauges = new HashMap<>();
        readings.forEach(reading -> gauges.computeIfAbsent(
                        reading.gauge(),
                        gauge -> GaugeSnapshot.builder().name(gauge.name()).help(gauge.help()))
                .dataPoint(GaugeSnapshot.GaugeDataPointSnapshot.builder()
                        .labels(Labels.of(reading.gauge().labels(), reading.labelValues()))
                        .value(reading.value())
                        .build()));
        return gauges.values().stream().map(GaugeSnapshot.Builder::build).toList();
    }
}
