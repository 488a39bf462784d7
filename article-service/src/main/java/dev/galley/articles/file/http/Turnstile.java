package dev.galley.articles.file.http;

import dev.galley.articles.common.application.Chains;
import dev.galley.operations.VertxContexts;
import io.smallrye.mutiny.Uni;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Lets work with the same key through one at a time. Downloads of one article wait for its lock anyway; waiting here,
 * a thousand of them do not each hold a database connection meanwhile.
 */
final class Turnstile<K> {

    private final Map<K, CompletableFuture<Boolean>> lastInLine = new ConcurrentHashMap<>();

    Uni<Void> pass(K key, Supplier<Uni<Void>> work) {
        return Uni.createFrom()
                .<Void>deferred(() -> {
                    CompletableFuture<Boolean> through = new CompletableFuture<>();
                    CompletableFuture<Boolean> ahead = lastInLine.put(key, through);
                    Uni<Boolean> turn =
                            ahead == null ? Chains.just(true) : VertxContexts.resumeOnCallerContext(() -> ahead);
                    return turn.chain(work::get).eventually(() -> {
                        lastInLine.remove(key, through);
                        through.complete(true);
                    });
                })
                .memoize()
                .indefinitely();
    }
}
