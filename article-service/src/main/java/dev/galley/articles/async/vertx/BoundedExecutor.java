package dev.galley.articles.async.vertx;

import dev.galley.articles.input.domain.Refusal;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** One thread with a short queue, for costly work that anyone can ask for. However many ask, it takes one core. */
public final class BoundedExecutor {
    private final Executor thread;
    private final String whenFull;

    public BoundedExecutor(String name, int maxWaiting, String whenFull) {
        this.thread = new ThreadPoolExecutor(0, 1, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(maxWaiting), work -> {
            Thread daemon = new Thread(work, name);
            daemon.setDaemon(true);
            return daemon;
        });
        this.whenFull = whenFull;
    }

    public <T> CompletableFuture<T> submit(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, thread);
        } catch (RejectedExecutionException full) {
            throw new Refusal(Refusal.Kind.UNAVAILABLE, whenFull + "; try again in a moment");
        }
    }
}
