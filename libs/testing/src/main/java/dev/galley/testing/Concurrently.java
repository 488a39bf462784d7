package dev.galley.testing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes calls at the same moment. */
public final class Concurrently {

    private Concurrently() {}

    public static <T> List<T> call(int callers, IntFunction<T> call) {
        CyclicBarrier start = new CyclicBarrier(callers);
        ExecutorService threads = Executors.newFixedThreadPool(callers);
        try {
            List<CompletableFuture<T>> calls = IntStream.range(0, callers)
                    .mapToObj(number -> CompletableFuture.supplyAsync(
                            () -> {
                                Unchecked.get(start::await);
                                return call.apply(number);
                            },
                            threads))
                    .toList();
            return calls.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }
}
