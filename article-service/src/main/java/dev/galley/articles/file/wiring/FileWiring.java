package dev.galley.articles.file.wiring;

import dev.galley.articles.async.vertx.PeriodicJobs;
import dev.galley.articles.file.application.ObjectCleanup;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Sets up the job that deletes unused objects. */
final class FileWiring {

    @Produces
    @Singleton
    ObjectCleanup.GracePeriod gracePeriod(FileRetentionSettings settings) {
        return new ObjectCleanup.GracePeriod(settings.supersededCopies());
    }

    void deleteUnusedObjects(@Observes StartupEvent start, PeriodicJobs jobs, ObjectCleanup cleanup) {
        jobs.inBatches(Duration.ofSeconds(2), "Deleting unused objects", cleanup::deleteDue);
    }
}
