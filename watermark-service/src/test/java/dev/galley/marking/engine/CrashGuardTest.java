package dev.galley.marking.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.galley.marking.TestSettings;
import dev.galley.watermark.RefusedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CrashGuardTest {

    private final Set<String> notes = new HashSet<>();
    private final AtomicInteger calls = new AtomicInteger();
    private final CrashGuard guard = new CrashGuard(
            new AttemptLog() {
                @Override
                public boolean claim(String key) {
                    return notes.add(key);
                }

                @Override
                public void clear(String key) {
                    notes.remove(key);
                }
            },
            TestSettings.engineSettings(Path.of("unused")));

    @Test
    void anAttemptIsRecordedOnlyWhileItRuns() throws IOException {
        assertThat(guard.run("job", () -> Set.copyOf(notes))).containsExactly("job.attempt-1");
        assertThat(notes).isEmpty();
    }

    @Test
    void aSuccessAfterTwoCrashesClearsTheirAttempts() throws IOException {
        notes.addAll(List.of("job.attempt-1", "job.attempt-2"));

        assertThat(guard.run("job", calls::incrementAndGet)).isEqualTo(1);
        assertThat(notes).isEmpty();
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
        assertThat(notes).isEmpty();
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
        assertThat(notes).isEmpty();
    }

    private int refusedUntilCall(int call, Throwable cause) {
        if (calls.incrementAndGet() < call) {
            throw new RefusedException(RefusedException.Kind.PAST_LIMIT, "past a limit", cause);
        }
        return call;
    }

    @Test
    void aFullDiskIsNotHeldAgainstTheFile() {
        assertThatIOException()
                .isThrownBy(() -> guard.run("job", () -> {
                    throw new IOException("No space left on device");
                }));
        assertThat(notes).isEmpty();
    }
}
