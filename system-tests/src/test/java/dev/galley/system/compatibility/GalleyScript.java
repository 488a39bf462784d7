package dev.galley.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ChildProcess;
import dev.galley.system.harness.Launcher;
import java.util.stream.Stream;

/** Runs a command of the {@code galley} script that ends by itself. */
final class GalleyScript {

    private GalleyScript() {}

    /** Expects success, and gives what the command printed. */
    static String run(String... arguments) {
        var command = new ProcessBuilder(Stream.concat(Stream.of(Launcher.SCRIPT.toString()), Stream.of(arguments))
                .toList());
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        try (var process = new ChildProcess(command)) {
            assertThat(process.awaitExit()).as("%s", process.output()).isZero();
            return String.join("\n", process.output());
        }
    }
}
