package dev.galley.local.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ProcessesTest {

    private Process server;
    private Path pidFile;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        server = Processes.endingWithThisJvm(List.of("tail", "-n", "12345", "-f", "/dev/null"), Signal.TERM)
                .start();
        await().until(() -> server.info().command().orElse("").endsWith("tail"));
        pidFile = Files.writeString(folder.resolve("server.pid"), server.pid() + "\n");
    }

    @AfterEach
    void stop() {
        server.destroyForcibly();
    }

    @Test
    void aProcessIsSignalledWhenThePipeFromItsParentCloses() throws IOException {
        server.getOutputStream().close();

        await().until(() -> !server.isAlive());
        assertThat(server.exitValue()).isEqualTo(128 + 15);
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "Process groups are made with setsid")
    void theChildOfAKilledProcessIsKilledToo() throws IOException {
        Process parent = Processes.endingWithThisJvm(List.of("sh", "-c", "sleep 600 & echo $!; wait"), Signal.TERM)
                .start();
        ProcessHandle child = ProcessHandle.of(
                        Long.parseLong(parent.inputReader().readLine()))
                .orElseThrow();

        parent.toHandle().destroyForcibly();

        await().until(() -> !Processes.isRunning(child));
    }

    @Test
    void aLeftoverIsStopped() throws IOException {
        Processes.stopLeftover(pidFile, "12345", Signal.TERM);

        assertThat(server.toHandle().isAlive()).isFalse();
        assertThat(pidFile).doesNotExist();
    }

    @Test
    void anotherProcessThatReusedThePidIsLeftAlone() throws IOException {
        Processes.stopLeftover(pidFile, "1234", Signal.TERM);

        assertThat(server.isAlive()).isTrue();
        assertThat(pidFile).doesNotExist();
    }
}
