package dev.galley.articles.async.vertx;

import dev.galley.articles.article.application.EndEmbargoes;
import dev.galley.articles.file.application.ObjectCleanup;
import dev.galley.articles.idempotency.application.StoredResponses;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.outbox.persistence.OutboxQueue;
import dev.galley.articles.outbox.persistence.OutboxRelay;
import dev.galley.articles.outbox.persistence.PostgresOutbox;
import dev.galley.articles.reader.application.CountReaders;
import dev.galley.articles.signin.application.DeleteExpiredSignIns;
import dev.galley.articles.startup.ArticleSettings;
import dev.galley.operations.GracefulShutdown;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Supplier;

/** Everything that this service does without being asked. Every replica does all of it. */
@Singleton
final class PeriodicJobs {

    /** Finds events that another replica left behind; this replica's own commits wake the relay at once. */
    private static final Duration OUTBOX_POLL = Duration.ofMillis(500);

    private static final Duration EMBARGO_POLL = Duration.ofMillis(250);

    private final Vertx vertx;
    private final GracefulShutdown gracefulShutdown;

    PeriodicJobs(Vertx vertx, GracefulShutdown gracefulShutdown) {
        this.vertx = vertx;
        this.gracefulShutdown = gracefulShutdown;
    }

    void relayEvents(@Observes StartupEvent start, OutboxRelay outboxRelay, PostgresOutbox outbox) {
        for (OutboxQueue queue : OutboxQueue.values()) {
            outbox.onCommit(
                    queue,
                    start("Relaying " + Keywords.of(queue) + " events", OUTBOX_POLL, () -> outboxRelay.sendBatch(queue))
                            ::wake);
        }
    }

    void endEmbargoes(@Observes StartupEvent start, EndEmbargoes embargoes) {
        every(EMBARGO_POLL, "Ending embargoes", embargoes::publishDue);
    }

    void countReaders(@Observes StartupEvent start, CountReaders countReaders) {
        every(Duration.ofSeconds(1), "Counting readers", countReaders::flush);
    }

    void cleanUp(
            @Observes StartupEvent start,
            ObjectCleanup cleanup,
            StoredResponses storedResponses,
            ArticleSettings.Keep keep,
            Clock clock) {
        start("Deleting unused objects", Duration.ofSeconds(2), cleanup::deleteDue);
        every(
                Duration.ofMinutes(1),
                "Forgetting idempotency keys",
                () -> storedResponses.deleteBefore(clock.instant().minus(keep.idempotencyKeys())));
    }

    void forgetSessions(@Observes StartupEvent start, DeleteExpiredSignIns forget) {
        every(Duration.ofMinutes(5), "Forgetting ended sessions", forget::run);
    }

    private void every(Duration pause, String name, Supplier<Uni<Void>> work) {
        start(name, pause, () -> work.get().replaceWith(false));
    }

    private PeriodicJob start(String name, Duration pause, Supplier<Uni<Boolean>> round) {
        PeriodicJob periodicJob = new PeriodicJob(
                vertx.getOrCreateContext(),
                name,
                pause,
                () -> gracefulShutdown.track(Uni.createFrom().deferred(round::get)));

        periodicJob.wake();
        return periodicJob;
    }
}
