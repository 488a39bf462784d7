package dev.galley.system.harness;

import static dev.galley.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.testing.Unchecked;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A running command, and the lines that it has printed. It is stopped when this JVM ends. */
public class ChildProcess implements AutoCloseable {

    private final Process process;
    private final List<String> lines = new CopyOnWriteArrayList<>();
    private final Thread reader;

    public ChildProcess(ProcessBuilder command) {
        process = Unchecked.get(command.redirectErrorStream(true)::start);
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        reader = new Thread(() -> process.inputReader(UTF_8).lines().forEach(lines::add));
        reader.setDaemon(true);
        reader.start();
    }

    public int awaitExit() {
        eventually("the process ends").until(() -> !process.isAlive() && outputHasEnded());
        return process.exitValue();
    }

    public List<String> output() {
        return List.copyOf(lines);
    }

    public ProcessHandle process() {
        return process.toHandle();
    }

    /** Sends SIGTERM and waits for the end. */
    @Override
    public void close() {
        process().destroy();
        awaitExit();
    }

    boolean outputHasEnded() {
        return !reader.isAlive();
    }
}
