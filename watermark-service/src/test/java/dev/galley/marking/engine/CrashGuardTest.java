package dev.galley.marking.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.galley.marking.TestSettings;
import dev.galley.marking.storage.InMemoryAttemptLog;
import dev.galley.watermark.RefusedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CrashGuardTest {

    private final InMemoryAttemptLog attempts = new InMemoryAttemptLog();
    private final AtomicInteger calls = new AtomicInteger();
    private final CrashGuard guard = new CrashGuard(attempts, TestSettings.engine(Path.of("unused")));

    @Test
    void anAttemptIsRecordedOnlyWhileItRuns() throws IOException {
        assertThat(guard.run("job", attempts::keys)).containsExactly("job.attempt-1");
        assertThat(attempts.keys()).isEmpty();
    }

    @Test
    void aSuccessAfterTwoCrashesClearsTheirAttempts() throws IOException {
        attempts.recordCrashes("job", 2);

        assertThat(guard.run("job", calls::incrementAndGet)).isEqualTo(1);
        assertThat(attempts.keys()).isEmpty();
    }

    @Test
    void aFileThatExhaustsTheMemoryIsGivenUpAfterThreeTries() {
        assertThatExceptionOfType(UnmarkableFile.class)
                .isThrownBy(() -> guard.run("job", () -> {
                    throw new OutOfMemoryError("Call " + calls.incrementAndGet());
                }))
                .withMessageContaining("crashed 3 times");
        assertThat(calls).hasValue(3);
    }

    @Test
    void aFileRefusedBecauseTheHeapRanOutIsTriedAgain() throws IOException {
        assertThat(guard.run("job", () -> refusedUntilCall(2, new OutOfMemoryError())))
                .isEqualTo(2);
        assertThat(attempts.keys()).isEmpty();
    }

    @Test
    void aFileThatExhaustsTheHeapEvenAloneKeepsTheEnginesReason() {
        assertThatExceptionOfType(UnmarkableFile.class)
                .isThrownBy(() -> guard.run("job", () -> refusedUntilCall(9, new OutOfMemoryError())))
                .withMessage("past a limit");
        assertThat(calls).hasValue(3);
    }

    @Test
    void anyOtherRefusalIsPermanent() {
        assertThatExceptionOfType(UnmarkableFile.class)
                .isThrownBy(() -> guard.run("job", () -> refusedUntilCall(2, new IOException())))
                .withMessage("past a limit");
        assertThat(attempts.keys()).isEmpty();
    }

    @Test
    void aFullDiskIsNotHeldAgainstTheFile() {
        assertThatIOException()
                .isThrownBy(() -> guard.run("job", () -> {
                    throw new IOException("No space left on device");
                }));
        assertThat(attempts.keys()).isEmpty();
    }

    @Test
    void aFileIsGivenUpUntriedWhenThreeProcessesHaveDiedOnIt() {
        attempts.recordCrashes("job", 3);

        assertThatExceptionOfType(UnmarkableFile.class)
                .isThrownBy(() -> guard.run("job", calls::incrementAndGet))
                .withMessageContaining("crashed 3 times");
        assertThat(calls).hasValue(0);
    }

    @Test
    void anAttemptThatThisProcessFailedToClearIsNoCrash() throws IOException {
        attempts.recordCrashes("job", 2);
        attempts.claim("job.attempt-3");

        assertThat(guard.run("job", calls::incrementAndGet)).isEqualTo(1);
    }

    private int refusedUntilCall(int call, Throwable cause) {
        if (calls.incrementAndGet() < call) {
            throw new RefusedException(RefusedException.Kind.PAST_LIMIT, "past a limit", cause);
        }
        return call;
    }
}
