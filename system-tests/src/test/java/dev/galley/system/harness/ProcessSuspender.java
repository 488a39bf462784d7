package dev.galley.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;

/** Suspends processes. Their sockets stay open, so to a client this is a network that has gone silent. */
public final class ProcessSuspender {

    /** The read ends when this JVM closes the pipe or dies, so nothing is left suspended. */
    private static final String SCRIPT = """
            trap '' HUP INT TERM PIPE
            kill -s STOP "$@"
            echo frozen
            read -r _
            kill -s CONT "$@"
            """;

    private ProcessSuspender() {}

    public static void whileSuspended(List<ProcessHandle> processes, Runnable meanwhile) {
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", SCRIPT, "process-suspender"));
        processes.forEach(process -> command.add(String.valueOf(process.pid())));
        try {
            Process shell =
                    new ProcessBuilder(command).redirectError(Redirect.DISCARD).start();
            try {
                assertThat(shell.inputReader(UTF_8).readLine()).isEqualTo("frozen");
                meanwhile.run();
            } finally {
                shell.getOutputStream().close();
                shell.onExit().join();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
