package dev.galley.system.harness;

import static dev.galley.testing.Eventually.eventually;
import static dev.galley.testing.Prerequisites.requireProgram;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Checkout;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One run of {@code galley up}. */
public final class Launcher extends ChildProcess {

    public static final Path SCRIPT = Checkout.ROOT.resolve("galley");

    /** {@code embedded} or {@code containers}. */
    public static final String SERVERS = System.getProperty("galley.servers", "embedded");

    private Launcher(ProcessBuilder command) {
        super(command);
    }

    public static Launcher up(Path data, int port, Map<String, String> environment, String... options) {
        return up(SCRIPT, data, port, environment, options);
    }

    static Launcher up(Path script, Path data, int port, Map<String, String> environment, String... options) {
        requireProgram("bash");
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

    public void awaitReady() {
        eventually("Galley is ready").atMost(Duration.ofMinutes(10)).until(() -> isReady() || outputHasEnded());
        assertThat(isReady())
                .as("Galley got ready. It printed:%n%s", String.join("\n", output()))
                .isTrue();
    }

    private boolean isReady() {
        return output().stream().anyMatch(line -> line.startsWith("Galley is ready at "));
    }
}
