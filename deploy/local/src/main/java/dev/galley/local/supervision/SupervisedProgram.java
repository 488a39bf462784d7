package dev.galley.local.supervision;

import dev.galley.local.LaunchFailure;
import dev.galley.local.folder.DataFolder;
import dev.galley.local.process.Polling;
import dev.galley.local.process.Processes;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;

/** Keeps one program running until it is told to stop. A program that never got ready is not tried again. */
final class SupervisedProgram {

    private static final Duration FIRST_BACKOFF = Duration.ofMillis(250);
    private static final Duration LONGEST_BACKOFF = Duration.ofSeconds(8);

    private final Program program;
    private final DataFolder folder;
    private final PrintStream console;
    private final CompletableFuture<Void> firstReady = new CompletableFuture<>();
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();
    private volatile boolean stopping;

    SupervisedProgram(Program program, DataFolder folder, PrintStream console) {
        this.program = program;
        this.folder = folder;
        this.console = console;
    }

    void start() {
        new Thread(this::keepRunning, program.name()).start();
    }

    CompletableFuture<Void> firstReady() {
        return firstReady;
    }

    void requestStop() {
        stopping = true;
    }

    void awaitStopped() {
        stopped.join();
    }

    private void keepRunning() {
        Duration backoff = FIRST_BACKOFF;
        while (!stopping) {
            try {
                runOnce();
                backoff = FIRST_BACKOFF;
            } catch (IOException | RuntimeException e) {
                var failure = new LaunchFailure(String.valueOf(e.getMessage()), e);
                if (firstReady.completeExceptionally(failure)) {
                    break;
                }
                console.println(failure.getMessage());
                backoff = backoff.compareTo(LONGEST_BACKOFF) < 0 ? backoff.multipliedBy(2) : backoff;
            }
            Polling.until(() -> stopping, backoff);
        }
        stopped.complete(null);
    }

    private void runOnce() throws IOException {
        long start = System.nanoTime();
        ProgramLog log = ProgramLog.fromNow(folder.log(program.name()));
        Process process = program.start();
        try {
            DataFolder.writeAtomically(folder.pidFile(program.name()), process.pid() + "\n");
            Duration timeout = program.startTimeout();
            boolean inTime = Polling.until(() -> stopping || !process.isAlive() || program.isReady(), timeout);
            if (stopping) {
                return;
            }
            if (!inTime || !process.isAlive()) {
                String outcome = inTime ? "did not start" : "was not ready in " + timeout.toMinutes() + " minutes";
                throw new LaunchFailure(
                        "%s %s: %s (see %s)".formatted(program.name(), outcome, log.cause(), log.file()));
            }
            console.println(String.format(
                    Locale.ROOT, "  %-20s up in %.1f s", program.name(), (System.nanoTime() - start) / 1e9));
            firstReady.complete(null);
            awaitExit(process, log);
        } finally {
            Processes.stop(process.toHandle(), program.stopSignal());
            Files.deleteIfExists(folder.pidFile(program.name()));
        }
    }

    private void awaitExit(Process process, ProgramLog log) {
        Polling.until(() -> stopping || !process.isAlive());
        if (!stopping) {
            console.println("%s ended with status %d and is started again (see %s)"
                    .formatted(program.name(), process.exitValue(), log.file()));
        }
    }
}
