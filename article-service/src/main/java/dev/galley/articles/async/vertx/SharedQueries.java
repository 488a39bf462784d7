package dev.galley.articles.async.vertx;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Lets concurrent callers who ask for the same key share a query. It is not a cache: each caller gets the result of a
 * query that began after they asked, so an article that was unpublished on any replica is never shown again.
 */
public final class SharedQueries<K, V> {

    private record Waiter<V>(Context context, UniEmitter<? super V> answer) {}

    /** A key is here while its query runs, with those who came too late for that one. */
    private final Map<K, List<Waiter<V>>> waiting = new HashMap<>();

    private final Function<K, Uni<V>> query;

    public SharedQueries(Function<K, Uni<V>> query) {
        this.query = query;
    }

    public Uni<V> read(K key) {
        return Uni.createFrom().emitter(answer -> {
            Waiter<V> waiter = new Waiter<>(requireNonNull(Vertx.currentContext()), answer);
            if (isFirst(key, waiter)) {
                run(key, List.of(waiter));
            }
        });
    }

    private synchronized boolean isFirst(K key, Waiter<V> waiter) {
        List<Waiter<V>> late = waiting.putIfAbsent(key, new ArrayList<>());
        if (late != null) {
            late.add(waiter);
        }
        return late == null;
    }

    private synchronized List<Waiter<V>> takeLate(K key) {
        List<Waiter<V>> late = requireNonNull(waiting.remove(key));
        if (!late.isEmpty()) {
            waiting.put(key, new ArrayList<>());
        }
        return late;
    }

    private void run(K key, List<Waiter<V>> waiters) {
        waiters.get(0)
                .context()
                .runOnContext(now -> Uni.createFrom()
                        .deferred(() -> query.apply(key))
                        .subscribe()
                        .with(
                                value -> finish(key, waiters, answer -> answer.complete(value)),
                                failure -> finish(key, waiters, answer -> answer.fail(failure))));
    }

    private void finish(K key, List<Waiter<V>> waiters, Consumer<UniEmitter<? super V>> outcome) {
        waiters.forEach(waiter -> waiter.context().runOnContext(now -> outcome.accept(waiter.answer())));
        List<Waiter<V>> late = takeLate(key);
        if (!late.isEmpty()) {
            run(key, late);
        }
    }
}
