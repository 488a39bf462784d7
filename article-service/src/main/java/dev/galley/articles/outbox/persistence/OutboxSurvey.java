package dev.galley.articles.outbox.persistence;

import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.Keywords;
import dev.galley.articles.common.persistence.Database;
import dev.galley.operations.metrics.Reading;
import dev.galley.operations.metrics.Survey;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/** What has not reached Kafka yet. */
@Singleton
class OutboxSurvey implements Survey {
    private static final Reading.Gauge WAITING =
            Reading.Gauge.of("galley_outbox_events", "Events that Kafka has not acknowledged yet.", "lane");
    private static final Reading.Gauge AGE = Reading.Gauge.of(
            "galley_outbox_oldest_age_seconds", "The age of the oldest of them; 0 if there is none.", "lane");

    private final Database database;
    private final Clock clock;

    OutboxSurvey(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    @Override
    public String dependency() {
        return "postgres";
    }

    @Override
    public Uni<List<Reading>> take() {
        List<Reading> readings = new ArrayList<>();
        return Chains.inTurn(
                        Keywords.of(EnumSet.allOf(Lane.class)),
                        lane -> readingsOf(lane).invoke(readings::addAll))
                .replaceWith(readings);
    }

    private Uni<List<Reading>> readingsOf(String lane) {
        return database.read(session -> session.createSelectionQuery(
                                "select count(*), min(happenedAt) from OutboxRow where lane = :lane", Object[].class)
                        .setParameter("lane", lane)
                        .getSingleResult())
                .map(row -> List.of(
                        WAITING.reads(((Number) row[0]).doubleValue(), lane),
                        AGE.reads(
                                row[1] instanceof Instant oldest
                                        ? Math.max(
                                                        0,
                                                        Duration.between(oldest, clock.instant())
                                                                .toMillis())
                                                / 1e3
                                        : 0,
                                lane)));
    }
}
