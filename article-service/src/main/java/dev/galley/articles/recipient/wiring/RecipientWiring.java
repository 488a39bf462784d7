package dev.galley.articles.recipient.wiring;

import dev.galley.articles.async.vertx.PeriodicJobs;
import dev.galley.articles.recipient.application.EraseRecipients;
import dev.galley.articles.recipient.domain.LinkExpiry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Provides the default lifetime of recipients' links, and sets up the job that erases them in the end. */
final class RecipientWiring {

    @Produces
    @Singleton
    LinkExpiry.DefaultLifetime linkLifetime(LinkLifetimeSettings settings) {
        return new LinkExpiry.DefaultLifetime(settings.lifetime());
    }

    void eraseOldRecipients(
            @Observes StartupEvent start,
            PeriodicJobs jobs,
            RecipientRetentionSettings settings,
            EraseRecipients erase) {
        settings.recipients()
                .ifPresent(retention -> jobs.inBatches(
                        Duration.ofSeconds(10), "Erasing old recipients", () -> erase.olderThan(retention)));
    }
}
