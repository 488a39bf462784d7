package dev.galley.system.harness;

import static dev.galley.system.harness.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;

/** One run of the {@code galley} script, and what it has printed. */
public final class Launcher implements AutoCloseable {

    /** The checkout. Maven runs tests in their module's folder. */
    public static final Path HOME = Path.of("..").toAbsolutePath().normalize();

    public static final Path SCRIPT = HOME.resolve("galley");

    /** {@code embedded} or {@code containers}. */
    public static final String SERVERS = System.getProperty("galley.servers", "embedded");

    private final Process process;
    private final List<String> lines = new CopyOnWriteArrayList<>();
    private final Thread reader;

    public Launcher(ProcessBuilder command) {
        process = Unchecked.get(command.redirectErrorStream(true)::start);
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        reader = new Thread(() -> process.inputReader(UTF_8).lines().forEach(lines::add));
        reader.setDaemon(true);
        reader.start();
    }

    public static Launcher up(Path data, int port, Map<String, String> environment, String... options) {
        return up(SCRIPT, data, port, environment, options);
    }

    static Launcher up(Path script, Path data, int port, Map<String, String> environment, String... options) {
        List<String> words = new ArrayList<>(List.of(script.toString(), "up"));
        words.addAll(List.of("--data", data.toString(), "--port", String.valueOf(port)));
        words.addAll(List.of(options));
        var command = new ProcessBuilder(words);
        command.environment().keySet().removeIf(name -> name.startsWith("GALLEY_") || name.startsWith("QUARKUS_"));
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("GALLEY_SERVERS", SERVERS);
        command.environment().putAll(environment);
        return new Launcher(command);
    }

    /** Below the ports of outgoing connections and those the launcher picks, so that it stays free over a restart. */
    public static int freePort() {
        int port = ThreadLocalRandom.current().nextInt(10_000, 20_000);
        try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException taken) {
            return freePort();
        }
    }

    public void awaitReady() {
        eventually("Galley is ready").atMost(Duration.ofMinutes(10)).until(() -> isReady() || !reader.isAlive());
        assertThat(isReady())
                .as("Galley got ready. It printed:%n%s", String.join("\n", lines))
                .isTrue();
    }

    public int awaitExit() {
        eventually("the launcher ends").until(() -> !process.isAlive() && !reader.isAlive());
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

    private boolean isReady() {
        return lines.stream().anyMatch(line -> line.startsWith("Galley is ready at "));
    }
}
