package dev.galley.operations.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class GaugeCollectorTest {
    private static final GaugeValue.Gauge DEPTH = GaugeValue.Gauge.of("depth", "How deep.", "queue");

    private record FakeSource(String dependency, Uni<List<GaugeValue>> read) implements GaugeSource {}

    @Test
    void aDependencyThatFailsOrIsSilentIsDownAndHoldsUpNoOtherFigure() {
        Vertx vertx = Vertx.vertx();
        try {
            GaugeCollector gaugeCollector = new GaugeCollector(
                    List.of(
                            new FakeSource("sound", Uni.createFrom().item(List.of(DEPTH.withValue(3, "a")))),
                            new FakeSource("silent", Uni.createFrom().nothing()),
                            new FakeSource("shaky", Uni.createFrom().failure(new IOException())),
                            new FakeSource("shaky", Uni.createFrom().item(List.of(DEPTH.withValue(4, "b"))))),
                    Duration.ofSeconds(3));

            assertThat(gaugeCollector.collect(vertx.getOrCreateContext()).await().atMost(Duration.ofMinutes(1)).stream()
                            .flatMap(gauge -> gauge.getDataPoints().stream())
                            .map(point -> point.getLabels().getValue(0) + " " + point.getValue()))
                    .containsExactlyInAnyOrder("a 3.0", "b 4.0", "sound 1.0", "silent 0.0", "shaky 0.0");
        } finally {
            vertx.close();
        }
    }
}
