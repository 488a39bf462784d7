package dev.galley.system.deployment;

import static dev.galley.testing.Prerequisites.requireProgram;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ChildProcess;
import dev.galley.testing.Checkout;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What deploy/test-compose and deploy/test-kubernetes share. The scripts themselves are run before a release. */
class CheckScriptsTest {

    @Test
    void aFailedCheckShowsItsOutputEndsTheScriptAndCleansUpInReverseOrder() {
        List<String> output = run(1, """
                on_exit echo 'stop the cluster'
                on_exit false
                on_failure echo 'show the logs'
                check 'First' echo hidden
                check 'Second' sh -c 'echo the cause; exit 7'
                check 'Third' true
                """);

        assertThat(output)
                .containsExactly("ok  First", "the cause", "FAILED  Second", "show the logs", "stop the cluster");
    }

    @Test
    void aScriptThatPassesShowsNoLogs() {
        assertThat(run(0, "on_exit echo stop; on_failure echo logs")).containsExactly("stop");
    }

    @Test
    void aScriptThatIsStoppedCleansUpAndFails() {
        assertThat(run(1, "on_exit echo stop; kill -TERM $$; echo too late")).containsExactly("stop");
    }

    @Test
    void everyMissingProgramIsNamedWithItsPackage() {
        List<String> output = run(1, """
                need bash apt bash
                need galley-absent-one apt one
                need galley-absent-two conda 'two<3'
                require_programs false
                """);

        assertThat(output)
                .containsExactly(
                        "missing  galley-absent-one, from the Debian package one",
                        "missing  galley-absent-two, from the conda-forge package two<3",
                        "FAILED  Install the missing programs, or run this again with --install.");
    }

    @Test
    void theWalkThroughIsTheReadmesWithAnotherAddress() {
        List<String> commands = run(0, "source deploy/checks/walk-through.sh; write_walk_through 127.0.0.1:1 checkout");

        assertThat(String.join("\n", commands))
                .contains("http://127.0.0.1:1/api/v1", "/traces", "./galley verify")
                .doesNotContain(":8080", "./galley up", "```");
    }

    private static List<String> run(int expectedStatus, String script) {
        var command = new ProcessBuilder(
                        requireProgram("bash").toString(), "-c", "source deploy/checks/common.sh\n" + script)
                .directory(Checkout.ROOT.toFile());
        try (var shell = new ChildProcess(command)) {
            assertThat(shell.awaitExit()).as("%s", shell.output()).isEqualTo(expectedStatus);
            return shell.output();
        }
    }
}
