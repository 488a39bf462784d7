package dev.galley.articles.reviewer.wiring;

import dev.galley.articles.async.vertx.PeriodicJobs;
import dev.galley.articles.reviewer.application.RemindReviewers;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import java.time.Duration;

/** Sets up the job that reminds reviewers. */
final class ReviewerWiring {

    void remindReviewers(@Observes StartupEvent start, PeriodicJobs jobs, RemindReviewers reminders) {
        jobs.every(Duration.ofSeconds(2), "Reminding reviewers", reminders::remindDue);
    }
}
