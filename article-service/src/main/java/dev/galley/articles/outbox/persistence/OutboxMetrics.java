package dev.galley.articles.outbox.persistence;

import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.operations.metrics.GaugeSource;
import dev.galley.operations.metrics.GaugeValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/** Measures what has not reached Kafka yet. */
@Singleton
class OutboxMetrics implements GaugeSource {
    private static final GaugeValue.Gauge WAITING =
            GaugeValue.Gauge.of("galley_outbox_events", "Events that Kafka has not acknowledged yet.", "lane");
    private static final GaugeValue.Gauge AGE = GaugeValue.Gauge.of(
            "galley_outbox_oldest_age_seconds", "The age of the oldest of them; 0 if there is none.", "lane");

    private final Database database;
    private final Clock clock;

    OutboxMetrics(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    @Override
    public String dependency() {
        return "postgres";
    }

    @Override
    public Uni<List<GaugeValue>> read() {
        List<GaugeValue> values = new ArrayList<>();
        return Unis.forEachInOrder(
                        Keywords.of(EnumSet.allOf(OutboxQueue.class)),
                        queue -> valuesOf(queue).invoke(values::addAll))
                .replaceWith(values);
    }

    private Uni<List<GaugeValue>> valuesOf(String queue) {
        return database.read(session -> session.createSelectionQuery(
                                "select count(*), min(happenedAt) from OutboxRow where lane = :lane", Object[].class)
                        .setParameter("lane", queue)
                        .getSingleResult())
                .map(row -> List.of(
                        WAITING.withValue(((Number) row[0]).doubleValue(), queue),
                        AGE.withValue(
                                row[1] instanceof Instant oldest
                                        ? Math.max(
                                                        0,
                                                        Duration.between(oldest, clock.instant())
                                                                .toMillis())
                                                / 1e3
                                        : 0,
                                queue)));
    }
}
