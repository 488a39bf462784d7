package dev.galley.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;

/** The runs of one piece of work, timed by the processor time of this thread. */
final class Timings {

    /** What is timed. */
    interface Work {
        void run() throws IOException;
    }

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final long TURN_NANOS = 4_000_000;

    private final Work work;
    private final List<Long> nanos = new ArrayList<>();
    private long credit;

    Timings(Work work) {
        this.work = work;
    }

    /**
     * Runs all pieces of work in turn, so that a change in the machine's speed affects them alike. While they warm up,
     * each gets the same processor time, and so one that is slow sits out some rounds.
     */
    static void interleave(List<Timings> all, int warmUpRounds, int rounds) throws IOException {
        for (int round = -warmUpRounds; round < rounds; round++) {
            for (Timings timings : all) {
                timings.takeTurn(round >= 0);
            }
        }
    }

    private void takeTurn(boolean counts) throws IOException {
        credit = counts ? TURN_NANOS : credit + TURN_NANOS;
        while (credit > 0) {
            long start = THREADS.getCurrentThreadCpuTime();
            work.run();
            long spent = THREADS.getCurrentThreadCpuTime() - start;
            credit -= Math.max(1, spent);
            if (counts) {
                nanos.add(spent);
            }
        }
    }

    double medianMillis() {
        return nanos.stream().sorted().toList().get(nanos.size() / 2) / 1e6;
    }
}
