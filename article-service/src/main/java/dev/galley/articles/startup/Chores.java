package dev.galley.articles.startup;

import dev.galley.articles.article.application.EndEmbargoes;
import dev.galley.articles.common.domain.Keywords;
import dev.galley.articles.file.application.Cleanup;
import dev.galley.articles.idempotency.application.Answers;
import dev.galley.articles.outbox.persistence.Lane;
import dev.galley.articles.outbox.persistence.PostgresOutbox;
import dev.galley.articles.outbox.persistence.Relay;
import dev.galley.articles.reader.application.Readers;
import dev.galley.articles.signin.application.ForgetTheEnded;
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
final class Chores {

    /** Finds events that another replica left behind; this replica's own commits wake the relay at once. */
    private static final Duration OUTBOX_POLL = Duration.ofMillis(500);

    private static final Duration EMBARGO_POLL = Duration.ofMillis(250);

    private final Vertx vertx;
    private final GracefulShutdown gracefulShutdown;

    Chores(Vertx vertx, GracefulShutdown gracefulShutdown) {
        this.vertx = vertx;
        this.gracefulShutdown = gracefulShutdown;
    }

    void relayEvents(@Observes StartupEvent start, Relay relay, PostgresOutbox outbox) {
        for (Lane lane : Lane.values()) {
            outbox.onCommit(
                    lane,
                    start("Relaying " + Keywords.of(lane) + " events", OUTBOX_POLL, () -> relay.carry(lane))::wake);
        }
    }

    void endEmbargoes(@Observes StartupEvent start, EndEmbargoes embargoes) {
        every(EMBARGO_POLL, "Ending embargoes", embargoes::thatAreDue);
    }

    void countReaders(@Observes StartupEvent start, Readers readers) {
        every(Duration.ofSeconds(1), "Counting readers", readers::writeDown);
    }

    void cleanUp(
            @Observes StartupEvent start, Cleanup cleanup, Answers answers, ArticleSettings.Keep keep, Clock clock) {
        start("Deleting unused objects", Duration.ofSeconds(2), cleanup::sweep);
        every(
                Duration.ofMinutes(1),
                "Forgetting idempotency keys",
                () -> answers.forgetBefore(clock.instant().minus(keep.idempotencyKeys())));
    }

    void forgetSessions(@Observes StartupEvent start, ForgetTheEnded forget) {
        every(Duration.ofMinutes(5), "Forgetting ended sessions", forget::now);
    }

    private void every(Duration pause, String name, Supplier<Uni<Void>> work) {
        start(name, pause, () -> work.get().replaceWith(false));
    }

    private Chore start(String name, Duration pause, Supplier<Uni<Boolean>> round) {
        Chore chore = new Chore(
                vertx.getOrCreateContext(),
                name,
                pause,
                () -> gracefulShutdown.track(Uni.createFrom().deferred(round::get)));

        chore.wake();
        return chore;
    }
}
