package dev.galley.articles.outbox.wiring;

import dev.galley.articles.async.vertx.PeriodicJob;
import dev.galley.articles.async.vertx.PeriodicJobs;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.outbox.persistence.OutboxQueue;
import dev.galley.articles.outbox.persistence.OutboxRelay;
import dev.galley.articles.outbox.persistence.PostgresOutbox;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import java.time.Duration;

/** Starts a relay for each queue of the outbox. */
final class OutboxWiring {

    /** Finds events that another replica left behind; this replica's own commits wake the relay at once. */
    private static final Duration POLL_INTERVAL = Duration.ofMillis(500);

    void relayEvents(@Observes StartupEvent start, PeriodicJobs jobs, OutboxRelay relay, PostgresOutbox outbox) {
        for (OutboxQueue queue : OutboxQueue.values()) {
            PeriodicJob job = jobs.inBatches(
                    POLL_INTERVAL, "Relaying " + Keywords.of(queue) + " events", () -> relay.sendBatch(queue));
            outbox.onCommit(queue, job::wake);
        }
    }
}
