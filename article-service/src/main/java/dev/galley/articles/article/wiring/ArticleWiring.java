package dev.galley.articles.article.wiring;

import dev.galley.articles.article.application.EndEmbargoes;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.async.vertx.PeriodicJobs;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Sets up the workflow, and the job that ends embargoes. */
final class ArticleWiring {

    @Produces
    @Singleton
    Workflow workflow(ReviewSettings settings) {
        return new Workflow(settings.approvals());
    }

    void endEmbargoes(@Observes StartupEvent start, PeriodicJobs jobs, EndEmbargoes embargoes) {
        jobs.every(Duration.ofMillis(250), "Ending embargoes", embargoes::publishDue);
    }
}
