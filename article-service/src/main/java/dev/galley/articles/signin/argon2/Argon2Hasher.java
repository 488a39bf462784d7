package dev.galley.articles.signin.argon2;

import static java.util.Objects.requireNonNull;

import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.signin.application.Hasher;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordHash;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Hashes on one thread of its own. However many people try passwords, that takes one core and one hash's memory, and
 * leaves the event loops and the worker pool to everyone else.
 */
@Singleton
public class Argon2Hasher implements Hasher {

    private static final int MOST_WAITING = 64;

    private final Executor thread = new ThreadPoolExecutor(
            0, 1, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(MOST_WAITING), Argon2Hasher::daemon);

    @Override
    public Uni<PasswordHash> hash(Password password) {
        return inTurn(() -> Argon2Hash.blank().of(password));
    }

    @Override
    public Uni<Boolean> matches(Password password, Optional<PasswordHash> hash) {
        return inTurn(
                () -> hash.map(Argon2Hash::read).orElseGet(Argon2Hash::blank).matches(password));
    }

    private <T> Uni<T> inTurn(Supplier<T> work) {
        return Uni.createFrom().deferred(() -> {
            Context caller = requireNonNull(Vertx.currentContext());
            return Uni.createFrom()
                    .completionStage(() -> CompletableFuture.supplyAsync(work, thread))
                    .onFailure(RejectedExecutionException.class)
                    .transform(full -> new Refusal(
                            Refusal.Kind.UNAVAILABLE, "Too many people are signing in; try again in a moment"))
                    .emitOn(task -> caller.runOnContext(now -> task.run()));
        });
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "passwords");
        thread.setDaemon(true);
        return thread;
    }
}
