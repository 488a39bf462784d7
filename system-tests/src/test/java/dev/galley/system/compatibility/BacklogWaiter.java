package dev.galley.system.compatibility;

import static dev.galley.testing.Eventually.eventually;

import dev.galley.system.harness.Galley;
import dev.galley.system.operations.MetricsScrape;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** Waits for a system to finish its work, by the metrics that an operator would watch. */
final class BacklogWaiter {

    private static final String OUTBOX = "galley_outbox_events";
    private static final String LAG = "galley_consumer_lag_records";
    private static final String DELIVERIES = "galley_deliveries_waiting";

    private BacklogWaiter() {}

    static void awaitEmpty(Galley galley) {
        awaitZero(galley, Galley.SERVICES, Set.of(OUTBOX, LAG, DELIVERIES));
    }

    static void awaitEventsRead(Galley galley, List<String> services) {
        awaitZero(galley, services, Set.of(OUTBOX, LAG));
    }

    static void awaitEmptyOutbox(Galley galley) {
        awaitZero(galley, List.of("article-service"), Set.of(OUTBOX));
    }

    /** A scrape lacks the figures of a server that was slow to answer it, so this waits for a whole one. */
    static MetricsScrape scrape(Galley galley, String service) {
        return eventually(service + " has all its figures")
                .until(
                        () -> new MetricsScrape(galley.management(service)
                                .get("/q/metrics")
                                .expect(200)
                                .body()),
                        scrape -> scrape.samples().stream()
                                .noneMatch(
                                        sample -> sample.name().equals("galley_dependency_up") && sample.value() == 0));
    }

    /** Work that moves between two services can slip past one round of scrapes, so the figures must stay at zero. */
    private static void awaitZero(Galley galley, List<String> services, Set<String> metrics) {
        eventually(metrics + " are zero")
                .pollInterval(Duration.ofMillis(200))
                .during(Duration.ofSeconds(1))
                .until(
                        () -> services.stream()
                                .flatMap(service -> scrape(galley, service).samples().stream())
                                .filter(sample -> metrics.contains(sample.name()) && sample.value() != 0)
                                .toList(),
                        List::isEmpty);
    }
}
