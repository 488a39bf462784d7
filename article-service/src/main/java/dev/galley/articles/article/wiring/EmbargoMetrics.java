package dev.galley.articles.article.wiring;

import dev.galley.articles.article.application.Articles;
import dev.galley.operations.metrics.GaugeSource;
import dev.galley.operations.metrics.GaugeValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/** Counts the embargoes that should have ended. */
@Singleton
final class EmbargoMetrics implements GaugeSource {
    private static final Duration TOLERANCE = Duration.ofSeconds(2);
    private static final GaugeValue.Gauge LATE = GaugeValue.Gauge.of(
            "galley_embargoes_late", "Articles that are still scheduled two seconds after their time.");

    private final Articles articles;
    private final Clock clock;

    EmbargoMetrics(Articles articles, Clock clock) {
        this.articles = articles;
        this.clock = clock;
    }

    @Override
    public String dependency() {
        return "postgres";
    }

    @Override
    public Uni<List<GaugeValue>> read() {
        return articles.dueAt(clock.instant().minus(TOLERANCE)).map(late -> List.of(LATE.withValue(late.size())));
    }
}
