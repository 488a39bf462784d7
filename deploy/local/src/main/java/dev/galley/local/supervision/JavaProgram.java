package dev.galley.local.supervision;

import dev.galley.local.folder.DataFolder;
import dev.galley.local.process.Processes;
import dev.galley.local.process.Signal;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * A program on the launcher's own JDK.
 *
 * @param environment added to the launcher's; secrets go here, as any user can read a command line
 */
public record JavaProgram(
        String name,
        DataFolder folder,
        Path workingDirectory,
        List<String> arguments,
        Map<String, String> environment,
        BooleanSupplier readiness)
        implements Program {

    /** Where work comes in bursts, the optimising compiler takes more from the cores than it gives back. */
    public static final String C1_COMPILER_ONLY = "-XX:TieredStopAtLevel=1";

    public static final String EXIT_ON_OUT_OF_MEMORY = "-XX:+ExitOnOutOfMemoryError";

    /** Six JVMs share a few cores: each starts small, collects on one thread, and does not optimise start-up code. */
    private static final List<String> OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-Xms64m",
            "-XX:MetaspaceSize=160m",
            "-XX:Tier4InvocationThreshold=30000",
            "-XX:Tier4CompileThreshold=100000",
            "-Dfile.encoding=UTF-8",
            "-Djava.awt.headless=true",
            "-Djava.net.preferIPv4Stack=true");

    /** Stops what a launcher that was killed left running on this folder. */
    public static void stopLeftovers(DataFolder folder) throws IOException {
        try (DirectoryStream<Path> pidFiles = Files.newDirectoryStream(folder.pids(), "*.pid")) {
            for (Path pidFile : pidFiles) {
                Processes.stopLeftover(pidFile, pidFileOption(pidFile), Signal.TERM);
            }
        }
    }

    @Override
    public Process start() throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add(pidFileOption(folder.pidFile(name)));
        command.add("-Djava.io.tmpdir=" + folder.emptyScratchFolder(name));
        command.addAll(OPTIONS);
        command.addAll(arguments);
        ProcessBuilder builder = Processes.endingWithThisJvm(command, stopSignal())
                .directory(workingDirectory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(folder.log(name).toFile()));
        builder.environment().putAll(environment);
        return builder.start();
    }

    @Override
    public boolean isReady() {
        return readiness.getAsBoolean();
    }

    @Override
    public Signal stopSignal() {
        return Signal.TERM;
    }

    /** Tells our process from an unrelated one that was given its pid later. */
    private static String pidFileOption(Path pidFile) {
        return "-Dlauncher.pid-file=" + pidFile;
    }
}
