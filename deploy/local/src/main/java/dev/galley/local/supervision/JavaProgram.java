package dev.galley.local.supervision;

import dev.galley.local.folder.DataFolder;
import dev.galley.local.process.Processes;
import dev.galley.local.process.Signal;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * A program that runs in a JVM, with its log, its pid file and its temporary files in the data folder.
 *
 * @param environment added to the launcher's; secrets go here, as any user can read a command line
 */
public record JavaProgram(
        String name, DataFolder folder, JavaCommand command, Map<String, String> environment, BooleanSupplier readiness)
        implements Program {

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
        List<String> commandLine = new ArrayList<>();
        commandLine.add(command.executable());
        commandLine.add(pidFileOption(folder.pidFile(name)));
        commandLine.add("-Djava.io.tmpdir=" + folder.clearScratch(name));
        commandLine.addAll(command.arguments());
        ProcessBuilder builder = Processes.endingWithThisJvm(commandLine, stopSignal())
                .directory(command.workingDirectory().toFile())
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
    public Duration startTimeout() {
        return command.startTimeout();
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
