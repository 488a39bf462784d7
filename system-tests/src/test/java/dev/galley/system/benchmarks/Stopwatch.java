package dev.galley.system.benchmarks;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** Times things for a person to read. Nothing here passes or fails by speed. */
final class Stopwatch {

    private Stopwatch() {}

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median of 200 calls, after as many to warm up. */
    static double medianMillis(Runnable call) {
        return 1_000
                * IntStream.range(0, 400)
                        .mapToDouble(round -> seconds(call))
                        .skip(200)
                        .sorted()
                        .skip(100)
                        .findFirst()
                        .orElseThrow();
    }

    static void until(Callable<Boolean> condition, Duration interval) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(interval)
                .atMost(Duration.ofMinutes(15))
                .until(condition);
    }

    static void report(String what, double value, String unit) {
        System.out.printf(Locale.ROOT, "RESULT %-72s %9.2f %s%n", what, value, unit);
    }
}
