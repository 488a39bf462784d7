package dev.galley.articles.idempotency.wiring;

import dev.galley.articles.async.vertx.PeriodicJobs;
import dev.galley.articles.idempotency.application.StoredResponses;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import java.time.Clock;
import java.time.Duration;

/** Sets up the job that deletes old stored responses. */
final class IdempotencyWiring {

    void deleteOldResponses(
            @Observes StartupEvent start,
            PeriodicJobs jobs,
            StoredResponses responses,
            IdempotencySettings settings,
            Clock clock) {
        jobs.every(
                Duration.ofMinutes(1),
                "Deleting old idempotency keys",
                () -> responses.deleteBefore(clock.instant().minus(settings.idempotencyKeys())));
    }
}
