package dev.galley.system.faults;

import static dev.galley.testing.Eventually.eventually;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Writers who work as fast as they can, for as many changes as they have been allowed. */
final class WriteLoad {

    private static final int WRITERS = 12;
    private static final Duration TIMEOUT = Duration.ofMinutes(6);

    private final AuditedWorkload workload;
    private final long seed;
    private final AtomicInteger articleCount = new AtomicInteger();
    private final Semaphore permits = new Semaphore(0);
    private final List<Thread> writers = Stream.generate(() -> new Thread(this::write, "writer"))
            .limit(WRITERS)
            .toList();
    private volatile boolean ending;

    WriteLoad(AuditedWorkload workload, long seed) {
        this.workload = workload;
        this.seed = seed;
        writers.forEach(Thread::start);
    }

    /** Waits while the writers are far behind, or a slow machine would make most changes after the last fault. */
    void allow(int changes) {
        eventually("the writers catch up").atMost(TIMEOUT).until(() -> permits.availablePermits() <= 3 * changes);
        permits.release(changes);
    }

    /** Returns when every allowed change has its final answer. */
    void finish() {
        ending = true;
        eventually("the writers finish")
                .atMost(TIMEOUT)
                .until(() -> writers.stream().noneMatch(Thread::isAlive));
    }

    private void write() {
        while (awaitPermit()) {
            int number = articleCount.incrementAndGet();
            try {
                driveArticle(number);
            } catch (RuntimeException | AssertionError failure) {
                workload.report().add(Violation.WORK_NEVER_FINISHED, "article " + number + ": " + failure);
            }
        }
    }

    /** An article's steps follow from the seed and its number, whichever writer gets it. */
    private void driveArticle(int number) {
        ArticleDriver driver = workload.newArticle(number);
        RandomSteps steps = new RandomSteps(driver, new SplittableRandom(seed * 1_000_003 + number));
        while (awaitPermit() && steps.takeNext()) {
            workload.markAudit().checkRightAfterChange(driver.expected());
        }
    }

    private boolean awaitPermit() {
        try {
            while (!permits.tryAcquire(100, TimeUnit.MILLISECONDS)) {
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
