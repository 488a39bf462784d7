package dev.galley.messaging;

import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Runs the steps of one key one after the other, and those of different keys side by side. */
final class KeyedSequence<K> {

    private final Map<K, CompletableFuture<Void>> last = new ConcurrentHashMap<>();

    /** When a step fails, those that wait behind it fail too, without having run. */
    CompletionStage<Void> append(K key, Supplier<CompletionStage<Void>> step) {
        CompletableFuture<Void> mine = new CompletableFuture<>();
        CompletableFuture<Void> before = last.put(key, mine);
        CompletionStage<Void> turn = before == null ? CompletableFuture.completedStage(null) : before;
        turn.thenCompose(ready -> step.get()).whenComplete((done, failure) -> {
            last.remove(key, mine);
            // Completed on another thread, or a long queue that fails at once would overflow the stack.
            Infrastructure.getDefaultExecutor().execute(() -> {
                if (failure == null) {
                    mine.complete(null);
                } else {
                    mine.completeExceptionally(failure);
                }
            });
        });
        return mine.minimalCompletionStage();
    }
}
