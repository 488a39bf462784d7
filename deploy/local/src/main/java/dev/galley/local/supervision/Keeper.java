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
final class Keeper {

    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(8);

    private final Program program;
    private final DataFolder folder;
    private final PrintStream console;
    private final CompletableFuture<Void> firstReady = new CompletableFuture<>();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile boolean stopping;

    Keeper(Program program, DataFolder folder, PrintStream console) {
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

    void askToStop() {
        stopping = true;
    }

    void awaitEnd() {
        ended.join();
    }

    private void keepRunning() {
        Duration pause = FIRST_PAUSE;
        while (!stopping) {
            try {
                runOnce();
                pause = FIRST_PAUSE;
            } catch (IOException | RuntimeException e) {
                var failure = new LaunchFailure(String.valueOf(e.getMessage()), e);
                if (firstReady.completeExceptionally(failure)) {
                    break;
                }
                console.println(failure.getMessage());
                pause = pause.compareTo(LONGEST_PAUSE) < 0 ? pause.multipliedBy(2) : pause;
            }
            Polling.until(() -> stopping, pause);
        }
        ended.complete(null);
    }

    private void runOnce() throws IOException {
        long began = System.nanoTime();
        Log log = Log.fromNow(folder.log(program.name()));
        Process process = program.start();
        try {
            DataFolder.write(folder.pidFile(program.name()), process.pid() + "\n");
            boolean inTime = Polling.until(() -> stopping || !process.isAlive() || program.isReady(), PATIENCE);
            if (stopping) {
                return;
            }
            if (!inTime || !process.isAlive()) {
                String outcome = inTime ? "did not start" : "was not ready in " + PATIENCE.toMinutes() + " minutes";
                throw new LaunchFailure(
                        "%s %s: %s (see %s)".formatted(program.name(), outcome, log.cause(), log.file()));
            }
            console.println(String.format(
                    Locale.ROOT, "  %-20s up in %.1f s", program.name(), (System.nanoTime() - began) / 1e9));
            firstReady.complete(null);
            watch(process, log);
        } finally {
            Processes.stop(process.toHandle(), program.stopSignal());
            Files.deleteIfExists(folder.pidFile(program.name()));
        }
    }

    private void watch(Process process, Log log) {
        while (!stopping) {
            if (Polling.until(() -> stopping || !process.isAlive(), PATIENCE) && !stopping) {
                console.println("%s ended with status %d and is started again (see %s)"
                        .formatted(program.name(), process.exitValue(), log.file()));
                return;
            }
        }
    }
}
