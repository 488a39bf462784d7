package dev.galley.marking.engine;

import dev.galley.messaging.UnprocessableEvent;
import dev.galley.watermark.RefusedException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jboss.logging.Logger;

/**
 * Runs the engine on a file, and gives the file up if it keeps crashing. Each attempt is recorded before it starts and
 * cleared when it ends, so a record that another process left means that the process died.
 */
@Singleton
public class CrashGuard {

    private static final Logger LOG = Logger.getLogger(CrashGuard.class);

    private final AttemptLog attempts;
    private final int maxCrashes;
    private final ReadWriteLock engineLock = new ReentrantReadWriteLock(true);

    public CrashGuard(AttemptLog attempts, EngineSettings settings) {
        this.attempts = attempts;
        this.maxCrashes = settings.maxCrashes();
    }

    /**
     * Throws {@link UnmarkableFile} if the file is refused or given up.
     *
     * @param job the prefix of the attempts' keys, the same each time this work is requested
     */
    public <T> T run(String job, EngineCall<T> work) throws IOException {
        RefusedException lastRefusal = null;
        for (int attempt = 1; attempt <= maxCrashes; attempt++) {
            // After a crash a job runs alone, so that a sound file is not blamed for another file's crash.
            Lock lock = attempt == 1 ? engineLock.readLock() : engineLock.writeLock();
            lock.lock();
            try {
                if (attempts.claim(attemptKey(job, attempt))) {
                    return runAttempt(job, attempt, work);
                }
            } catch (Crash crash) {
                LOG.errorf(crash.getCause(), "Attempt %d at %s crashed", attempt, job);
                if (crash.getCause() instanceof RefusedException refusal) {
                    lastRefusal = refusal;
                }
            } finally {
                lock.unlock();
            }
        }
        throw lastRefusal == null ? UnmarkableFile.crashed(maxCrashes) : UnmarkableFile.from(lastRefusal);
    }

    /** Whether trying again is useless. A heap that ran out may have been filled by another job. */
    public static boolean isPermanent(Throwable failure) {
        return (failure instanceof RefusedException || failure instanceof IllegalArgumentException)
                && !(failure.getCause() instanceof OutOfMemoryError);
    }

    private <T> T runAttempt(String job, int attempt, EngineCall<T> work) throws IOException {
        T result;
        try {
            result = work.run();
        } catch (IOException | UncheckedIOException | UnprocessableEvent notTheFilesFault) {
            clearAttempts(job, attempt);
            throw notTheFilesFault;
        } catch (RuntimeException | VirtualMachineError failure) {
            if (!isPermanent(failure)) {
                throw new Crash(failure);
            }
            clearAttempts(job, attempt);
            throw UnmarkableFile.from(failure);
        }
        clearAttempts(job, attempt);
        return result;
    }

    private void clearAttempts(String job, int lastAttempt) {
        for (int attempt = 1; attempt <= lastAttempt; attempt++) {
            attempts.clear(attemptKey(job, attempt));
        }
    }

    private static String attemptKey(String job, int attempt) {
        return job + ".attempt-" + attempt;
    }

    /** A call of the engine. */
    public interface EngineCall<T> {
        T run() throws IOException;
    }

    /** A crash that the process survived. */
    private static final class Crash extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Crash(Throwable cause) {
            super(cause);
        }
    }
}
