package dev.galley.marking.workshop;

import dev.galley.messaging.UnprocessableEvent;
import dev.galley.watermark.RefusedException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jboss.logging.Logger;

/**
 * Runs the engine on a file, and gives the file up if it keeps crashing. Each attempt is noted before it starts and
 * erased when it ends, so a note that is still there tells of a process that died.
 */
@Singleton
public class CrashGuard {

    private static final Logger LOG = Logger.getLogger(CrashGuard.class);

    private final Tally tally;
    private final int mostCrashes;
    private final ReadWriteLock bench = new ReentrantReadWriteLock(true);

    CrashGuard(Tally tally, EngineSettings settings) {
        this.tally = tally;
        this.mostCrashes = settings.maxCrashes();
    }

    /**
     * Fails with {@link Unmarkable} if the file is refused or given up.
     *
     * @param job the prefix of the notes' keys, the same each time this work is asked for
     */
    public <T> T run(String job, EngineWork<T> work) throws IOException {
        String reason = "Marking this file crashed " + mostCrashes + " times, so it was given up.";
        for (int attempt = 1; attempt <= mostCrashes; attempt++) {
            // After a crash a job runs alone, so that a sound file is not blamed for its neighbour's.
            Lock place = attempt == 1 ? bench.readLock() : bench.writeLock();
            place.lock();
            try {
                if (tally.claim(note(job, attempt))) {
                    return attempt(job, attempt, work);
                }
            } catch (Crash crash) {
                LOG.errorf(crash.getCause(), "Attempt %d at %s crashed", attempt, job);
                if (crash.getCause() instanceof RefusedException refusal) {
                    reason = reasonFor(refusal);
                }
            } finally {
                place.unlock();
            }
        }
        throw new Unmarkable(reason);
    }

    /** Whether trying again is useless. A heap that ran out may have been filled by another job. */
    public static boolean isFinal(Throwable failure) {
        return (failure instanceof RefusedException || failure instanceof IllegalArgumentException)
                && !(failure.getCause() instanceof OutOfMemoryError);
    }

    private static String reasonFor(Throwable refusal) {
        return Objects.toString(refusal.getMessage(), "The file cannot be marked.");
    }

    private <T> T attempt(String job, int attempt, EngineWork<T> work) throws IOException {
        T result;
        try {
            result = work.run();
        } catch (IOException | UncheckedIOException | UnprocessableEvent notTheFilesFault) {
            eraseNotes(job, attempt);
            throw notTheFilesFault;
        } catch (RuntimeException | VirtualMachineError failure) {
            if (!isFinal(failure)) {
                throw new Crash(failure);
            }
            eraseNotes(job, attempt);
            throw new Unmarkable(reasonFor(failure));
        }
        eraseNotes(job, attempt);
        return result;
    }

    private void eraseNotes(String job, int attempts) {
        for (int attempt = 1; attempt <= attempts; attempt++) {
            tally.erase(note(job, attempt));
        }
    }

    private static String note(String job, int attempt) {
        return job + ".attempt-" + attempt;
    }

    /** A call of the engine. */
    public interface EngineWork<T> {
        T run() throws IOException;
    }

    /** One that the process survived. */
    private static final class Crash extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Crash(Throwable cause) {
            super(cause);
        }
    }
}
