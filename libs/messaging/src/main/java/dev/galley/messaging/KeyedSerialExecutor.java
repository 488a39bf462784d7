package dev.galley.messaging;

import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Runs the steps of one key one after the other, and those of different keys side by side. */
final class KeyedSerialExecutor<K> {

    private final Map<K, CompletableFuture<Void>> lastByKey = new ConcurrentHashMap<>();

    /** When a step fails, those that wait behind it fail too, without having run. */
    CompletionStage<Void> submit(K key, Supplier<CompletionStage<Void>> step) {
        CompletableFuture<Void> result = new CompletableFuture<>();
        CompletableFuture<Void> previous = lastByKey.put(key, result);
        CompletionStage<Void> previousDone = previous == null ? CompletableFuture.completedStage(null) : previous;
        previousDone.thenCompose(ready -> step.get()).whenComplete((done, failure) -> {
            lastByKey.remove(key, result);
            // Completed on another thread, or a long queue that fails at once would overflow the stack.
            Infrastructure.getDefaultExecutor().execute(() -> {
                if (failure == null) {
                    result.complete(null);
                } else {
                    result.completeExceptionally(failure);
                }
            });
        });
        return result.minimalCompletionStage();
    }
}
