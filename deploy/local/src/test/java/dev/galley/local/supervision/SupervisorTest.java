package dev.galley.local.supervision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.galley.local.LaunchFailure;
import dev.galley.local.folder.DataFolder;
import dev.galley.local.process.Signal;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {

    private static final String SERVE = """
            trap 'echo $0 >> stops; exit' TERM; touch $0.ready; while :; do sleep 0.05; done""";

    private DataFolder folder;
    private Supervisor supervisor;

    @BeforeEach
    void createSupervisor(@TempDir Path data) throws IOException {
        folder = DataFolder.lock(data);
        supervisor = new Supervisor(folder, new PrintStream(OutputStream.nullOutputStream()));
    }

    @AfterEach
    void stop() {
        supervisor.stop();
    }

    @Test
    void whatStartedLastStopsFirst() {
        supervisor.start(List.of(new Script(folder, "server", SERVE)));
        supervisor.start(List.of(new Script(folder, "service", SERVE)));

        supervisor.stop();

        assertThat(folder.root().resolve("stops")).hasContent("service\nserver");
        assertThat(folder.pids()).isEmptyDirectory();
    }

    @Test
    void aProgramThatDiesIsStartedAgain() throws IOException {
        supervisor.start(List.of(new Script(folder, "service", SERVE)));
        ProcessHandle first = running("service");

        first.destroyForcibly();

        await().ignoreExceptions().until(() -> !running("service").equals(first));
    }

    @Test
    void aProgramThatCannotStartEndsTheWaitWithItsDeepestCause() throws IOException {
        Files.writeString(folder.log("broken"), "Caused by: something from an earlier start\n");
        var broken = new Script(folder, "broken", """
                printf 'ERROR Failed to start\\n\\tat a.B.c(B.java:1)\\n'
                printf 'Caused by: a.b.ConfigException: Not valid:\\n\\tgalley.size is no number\\n\\t... 3 more\\n'
                echo 'INFO stopped'""");
        var slow = new Script(folder, "slow", "exec sleep 600");

        assertThatThrownBy(() -> supervisor.start(List.of(slow, broken)))
                .isInstanceOf(LaunchFailure.class)
                .hasMessage("broken did not start: Not valid: galley.size is no number (see %s)", folder.log("broken"));
    }

    private ProcessHandle running(String name) throws IOException {
        long pid = Long.parseLong(Files.readString(folder.pidFile(name)).strip());
        return ProcessHandle.of(pid).orElseThrow();
    }

    private record Script(DataFolder folder, String name, String text) implements Program {

        @Override
        public Process start() throws IOException {
            return new ProcessBuilder("sh", "-c", text, name)
                    .directory(folder.root().toFile())
                    .redirectOutput(Redirect.appendTo(folder.log(name).toFile()))
                    .start();
        }

        @Override
        public boolean isReady() {
            return Files.exists(folder.root().resolve(name + ".ready"));
        }

        @Override
        public Signal stopSignal() {
            return Signal.TERM;
        }
    }
}
