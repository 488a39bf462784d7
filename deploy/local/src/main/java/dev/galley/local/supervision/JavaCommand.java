package dev.galley.local.supervision;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * A command that starts a JVM.
 *
 * @param executable {@code java}, or another program that takes {@code -D} options before its other arguments
 * @param startTimeout how long it may take to get ready
 */
public record JavaCommand(String executable, List<String> arguments, Path workingDirectory, Duration startTimeout) {

    /** Where work comes in bursts, the optimising compiler takes more from the cores than it gives back. */
    public static final String C1_COMPILER_ONLY = "-XX:TieredStopAtLevel=1";

    public static final String EXIT_ON_OUT_OF_MEMORY = "-XX:+ExitOnOutOfMemoryError";

    /** Six JVMs share a few cores: each starts small, collects on one thread, and does not optimise start-up code. */
    public static final List<String> COMMON_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-Xms64m",
            "-XX:MetaspaceSize=160m",
            "-XX:Tier4InvocationThreshold=30000",
            "-XX:Tier4CompileThreshold=100000",
            "-Dfile.encoding=UTF-8",
            "-Djava.awt.headless=true",
            "-Djava.net.preferIPv4Stack=true");

    /** Runs the launcher's own Java with the common options. */
    public static JavaCommand java(List<String> arguments, Path workingDirectory) {
        return new JavaCommand(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                Stream.concat(COMMON_OPTIONS.stream(), arguments.stream()).toList(),
                workingDirectory,
                Program.DEFAULT_START_TIMEOUT);
    }
}
