package dev.galley.local.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Starts and stops servers so that none is left behind, and no unrelated process is ever signalled. */
public final class Processes {

    private static final Duration GRACE_PERIOD = Duration.ofSeconds(20);

    /**
     * A background shell reads a pipe from this JVM. The read ends when the JVM does, even by SIGKILL, and the shell
     * then signals the command. A command that still runs five seconds later, perhaps waiting for a server that is gone
     * too, is killed so that it frees its port. The pipe also closes when the command ends, and the shell then kills
     * what is left of its process group, such as the JVM that a killed Maven had started.
     */
    private static final String WATCHDOG_SCRIPT = """
            exec 3<&0
            (
              trap 'kill -s KILL -- -$$' EXIT
              read -r _ <&3
              kill -s "$0" $$ || exit
              for _ in 1 2 3 4 5; do sleep 1; kill -0 $$ || exit; done
              kill -s KILL $$
            ) >/dev/null 2>&1 &
            exec "$@" </dev/null 3<&-
            """;

    private Processes() {}

    /**
     * Wraps a command so that it gets {@code signal} when this JVM ends, however it ends. The started process has the
     * command's own pid. Where the system allows, Ctrl-C does not reach it, so the JVM decides the order of stops.
     */
    public static ProcessBuilder endingWithThisJvm(List<String> command, Signal signal) {
        List<String> wrapped = new ArrayList<>();
        findOnPath("setsid").ifPresent(wrapped::add);
        wrapped.addAll(List.of("/bin/sh", "-c", WATCHDOG_SCRIPT, signal.name()));
        wrapped.addAll(command);
        return new ProcessBuilder(wrapped);
    }

    /** Returns once the process is gone. One that ignores the signal is killed. */
    public static void stop(ProcessHandle process, Signal signal) {
        signal.sendTo(process);
        if (!Polling.until(() -> !isRunning(process), GRACE_PERIOD)) {
            process.destroyForcibly();
            Polling.until(() -> !isRunning(process), GRACE_PERIOD);
        }
    }

    /**
     * Stops the process on the first line of {@code pidFile}, and deletes the file. Pids are reused and folders are
     * copied, so only a process that has {@code argument} on its command line is touched.
     */
    public static void stopLeftover(Path pidFile, String argument, Signal signal) throws IOException {
        String pid;
        try {
            pid = Files.readString(pidFile).lines().findFirst().orElse("").strip();
        } catch (NoSuchFileException e) {
            return;
        }
        if (pid.matches("\\d{1,18}")) {
            ProcessHandle.of(Long.parseLong(pid))
                    .filter(process -> process.info().commandLine().orElse("").contains(" " + argument + " "))
                    .ifPresent(process -> stop(process, signal));
        }
        Files.deleteIfExists(pidFile);
    }

    /** A zombie that nobody reaps, as happens in containers, still counts as alive but has no command line. */
    public static boolean isRunning(ProcessHandle process) {
        return process.isAlive()
                && (process.info().commandLine().isPresent()
                        || process.parent().equals(Optional.of(ProcessHandle.current())));
    }

    private static Optional<String> findOnPath(String program) {
        return Arrays.stream(
                        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program).toAbsolutePath())
                .filter(Files::isExecutable)
                .map(Path::toString)
                .findFirst();
    }
}
