package dev.galley.system.harness;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes calls at the same moment. */
public final class Crowd {

    private Crowd() {}

    public static <T> List<T> of(int size, IntFunction<T> call) {
        CyclicBarrier start = new CyclicBarrier(size);
        ExecutorService threads = Executors.newFixedThreadPool(size);
        try {
            List<CompletableFuture<T>> calls = IntStream.range(0, size)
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
