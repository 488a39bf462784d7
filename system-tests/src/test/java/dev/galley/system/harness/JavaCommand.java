package dev.galley.system.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command line for the dozens of short-lived JVMs that tests start beside the launcher's. */
public final class JavaCommand {

    /** Tests start the services some fifty times. It is enough that the Galley of UpgradeIT verifies their bytecode. */
    static final String NO_VERIFICATION = "-XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

    /** Chosen for a cheap start. */
    private static final List<String> OPTIONS = List.of(
            "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:MetaspaceSize=160m", "-Djava.awt.headless=true");

    private JavaCommand() {}

    public static List<String> of(String maxHeap, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-Xmx" + maxHeap);
        command.addAll(OPTIONS);
        command.addAll(List.of(NO_VERIFICATION.split(" ", -1)));
        command.addAll(List.of(arguments));
        return command;
    }
}
