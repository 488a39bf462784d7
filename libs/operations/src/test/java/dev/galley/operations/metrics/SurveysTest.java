package dev.galley.operations.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class SurveysTest {
    private static final Reading.Gauge DEPTH = Reading.Gauge.of("depth", "How deep.", "queue");

    private record Asked(String dependency, Uni<List<Reading>> take) implements Survey {}

    @Test
    void aDependencyThatFailsOrIsSilentIsDownAndHoldsUpNoOtherFigure() {
        Vertx vertx = Vertx.vertx();
        try {
            Surveys surveys = new Surveys(
                    List.of(
                            new Asked("sound", Uni.createFrom().item(List.of(DEPTH.reads(3, "a")))),
                            new Asked("silent", Uni.createFrom().nothing()),
                            new Asked("shaky", Uni.createFrom().failure(new IOException())),
                            new Asked("shaky", Uni.createFrom().item(List.of(DEPTH.reads(4, "b"))))),
                    Duration.ofSeconds(3));

            assertThat(surveys.take(vertx.getOrCreateContext()).await().atMost(Duration.ofMinutes(1)).stream()
                            .flatMap(gauge -> gauge.getDataPoints().stream())
                            .map(point -> point.getLabels().getValue(0) + " " + point.getValue()))
                    .containsExactlyInAnyOrder("a 3.0", "b 4.0", "sound 1.0", "silent 0.0", "shaky 0.0");
        } finally {
            vertx.close();
        }
    }
}
