package dev.galley.articles.async.vertx;

import dev.galley.articles.async.application.Unis;
import dev.galley.operations.VertxContexts;
import io.smallrye.mutiny.Uni;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Runs work with the same key one at a time, without blocking a thread. Downloads of one article wait for its row lock
 * anyway. When they wait here, a thousand of them do not each hold a database connection.
 */
public final class KeyedMutex<K> {

    private final Map<K, CompletableFuture<Boolean>> lastWaiters = new ConcurrentHashMap<>();

    public Uni<Void> withLock(K key, Supplier<Uni<Void>> work) {
        return Uni.createFrom()
                .<Void>deferred(() -> {
                    CompletableFuture<Boolean> released = new CompletableFuture<>();
                    CompletableFuture<Boolean> previous = lastWaiters.put(key, released);
                    Uni<Boolean> acquired =
                            previous == null ? Unis.just(true) : VertxContexts.resumeOnCallerContext(() -> previous);
                    return acquired.chain(work::get).eventually(() -> {
                        lastWaiters.remove(key, released);
                        released.complete(true);
                    });
                })
                .memoize()
                .indefinitely();
    }
}
