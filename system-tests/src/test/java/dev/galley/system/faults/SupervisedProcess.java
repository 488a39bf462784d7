package dev.galley.system.faults;

import static dev.galley.testing.Eventually.eventually;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.ProcessSuspender;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** A service or server of a Galley that this test run launched. Each method returns once it works again. */
record SupervisedProcess(Galley galley, String name) {

    /** SIGKILL. The launcher starts it again. */
    void kill() {
        List<ProcessHandle> tree = processTree();
        tree.forEach(ProcessHandle::destroyForcibly);
        awaitRestartOf(tree.get(0));
    }

    /** Connections are refused meanwhile: the launcher is suspended, so it cannot start the process again. */
    void whileDead(Runnable meanwhile) {
        List<ProcessHandle> tree = processTree();
        ProcessSuspender.whileSuspended(List.of(galley.launcher().process()), () -> {
            tree.forEach(ProcessHandle::destroyForcibly);
            eventually(name + " is gone").until(() -> !answers());
            meanwhile.run();
        });
        awaitRestartOf(tree.get(0));
    }

    /** Connections hang meanwhile. */
    void whileFrozen(Runnable meanwhile) {
        ProcessSuspender.whileSuspended(processTree(), meanwhile);
    }

    /** PostgreSQL is a process for each connection. Whatever a pid file says, only the launcher's child is touched. */
    private List<ProcessHandle> processTree() {
        ProcessHandle launcher = galley.launcher().process();
        ProcessHandle root = eventually(name + " runs")
                .ignoreExceptions()
                .until(
                        () -> galley.process(name),
                        process -> process.parent().filter(launcher::equals).isPresent());
        return Stream.concat(Stream.of(root), root.descendants()).toList();
    }

    private void awaitRestartOf(ProcessHandle killed) {
        eventually(name + " is back")
                .pollInterval(Duration.ofMillis(250))
                .ignoreExceptions()
                .until(() -> !galley.process(name).equals(killed) && answers());
    }

    private boolean answers() {
        if (name.endsWith("-service")) {
            return galley.management(name).get("/q/health/ready").status() == 200;
        }
        URI address = URI.create("tcp://" + galley.endpoint(name));
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            return socket.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }
}
