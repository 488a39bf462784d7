package dev.galley.system.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command line for the dozens of short-lived JVMs that tests start beside the launcher's. */
public final class JavaCommand {

    /** Chosen for a cheap start. Bytecode need not be verified here, since the launcher's JVMs verify the same jars. */
    private static final List<String> OPTIONS = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:MetaspaceSize=160m",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            "-Djava.awt.headless=true");

    private JavaCommand() {}

    public static List<String> of(String maxHeap, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-Xmx" + maxHeap);
        command.addAll(OPTIONS);
        command.addAll(List.of(arguments));
        return command;
    }
}
