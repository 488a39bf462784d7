package dev.galley.articles.database.persistence;

import static java.util.Objects.requireNonNull;

import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The transaction of one Vert.x context. If PostgreSQL hangs, its caller is answered and it is abandoned: when the
 * server comes back it can only roll back, unless its commit was already on the way.
 */
final class OpenTransaction {
    private static final String KEY = OpenTransaction.class.getName();
    private static final Duration BETWEEN_CHECKS = Duration.ofSeconds(1);

    /** For a connection that is lost without a word while the server answers others, as after a failover. */
    private static final Duration MAX_DURATION = Duration.ofMinutes(5);

    private final List<Runnable> afterCommit = new ArrayList<>();
    private final Context context = requireNonNull(Vertx.currentContext());
    private final long start = System.nanoTime();
    private final DatabasePing ping;

    // Touched only on the context.
    private boolean ended;
    private boolean abandoned;
    private long timer;

    OpenTransaction(DatabasePing ping) {
        this.ping = ping;
    }

    static Optional<OpenTransaction> current() {
        return ContextLocals.get(KEY);
    }

    /** Watches over everything from asking for a connection to the commit. */
    <T> Uni<T> run(Supplier<Uni<T>> transaction) {
        return Uni.createFrom().emitter(outcome -> {
            ContextLocals.put(KEY, this);
            watch(() -> outcome.fail(Database.timedOut()));
            Uni.createFrom()
                    .<T>deferred(transaction::get)
                    .onTermination()
                    .invoke(this::end)
                    .invoke(() -> afterCommit.forEach(Runnable::run))
                    .subscribe()
                    .with(outcome::complete, failure -> {
                        if (!abandoned) {
                            outcome.fail(failure);
                        }
                    });
        });
    }

    /** A caller who has been answered may go on to other work, which must not slip into this transaction. */
    <T> Uni<T> unlessAbandoned(Supplier<Uni<T>> step) {
        return abandoned ? Uni.createFrom().failure(Database.timedOut()) : step.get();
    }

    void afterCommit(Runnable action) {
        afterCommit.add(action);
    }

    private void end() {
        ended = true;
        context.owner().cancelTimer(timer);
        ContextLocals.remove(KEY);
    }

    private void watch(Runnable onTimeout) {
        timer = context.owner()
                .setTimer(
                        BETWEEN_CHECKS.toMillis(),
                        id -> ping.check()
                                .subscribe()
                                .with(
                                        alive -> context.runOnContext(now ->
                                                checked(System.nanoTime() - start < MAX_DURATION.toNanos(), onTimeout)),
                                        silent -> context.runOnContext(now -> checked(false, onTimeout))));
    }

    private void checked(boolean worthWaiting, Runnable onTimeout) {
        if (ended) {
            return;
        }
        if (worthWaiting) {
            watch(onTimeout);
        } else {
            abandoned = true;
            onTimeout.run();
        }
    }
}
