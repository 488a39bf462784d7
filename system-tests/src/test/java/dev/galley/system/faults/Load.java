package dev.galley.system.faults;

import static dev.galley.system.harness.Eventually.eventually;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Writers who work as fast as they can, for as many changes as they have been allowed. */
final class Load {

    private static final int WRITERS = 12;
    private static final Duration PATIENCE = Duration.ofMinutes(6);

    private final Trial trial;
    private final long seed;
    private final AtomicInteger stories = new AtomicInteger();
    private final Semaphore turns = new Semaphore(0);
    private final List<Thread> writers = Stream.generate(() -> new Thread(this::write, "writer"))
            .limit(WRITERS)
            .toList();
    private volatile boolean ending;

    Load(Trial trial, long seed) {
        this.trial = trial;
        this.seed = seed;
        writers.forEach(Thread::start);
    }

    /** Waits while the writers are far behind, or a slow machine would make most changes after the last fault. */
    void allow(int changes) {
        eventually("the writers catch up").atMost(PATIENCE).until(() -> turns.availablePermits() <= 3 * changes);
        turns.release(changes);
    }

    /** Returns when every allowed change has its final answer. */
    void finish() {
        ending = true;
        eventually("the writers finish")
                .atMost(PATIENCE)
                .until(() -> writers.stream().noneMatch(Thread::isAlive));
    }

    private void write() {
        while (awaitTurn()) {
            int number = stories.incrementAndGet();
            try {
                tell(number);
            } catch (RuntimeException | AssertionError failure) {
                trial.findings().add(Breach.WORK_NEVER_FINISHED, "story " + number + ": " + failure);
            }
        }
    }

    /** A story's steps follow from the seed and its number, whichever writer gets it. */
    private void tell(int number) {
        Story story = trial.begin(number);
        Plot plot = new Plot(story, new SplittableRandom(seed * 1_000_003 + number));
        while (awaitTurn() && plot.advance()) {
            trial.marks().peekAt(story.receipts());
        }
    }

    private boolean awaitTurn() {
        try {
            while (!turns.tryAcquire(100, TimeUnit.MILLISECONDS)) {
                if (ending) {
                    return false;
                }
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
