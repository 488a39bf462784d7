package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ChildProcess;
import dev.galley.system.harness.Distribution;
import dev.galley.testing.Pdfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive's tools. RestartIT runs its whole system. */
class DistributionIT {

    @TempDir
    static Path folder;

    private static Path script;

    @BeforeAll
    static void unpack() throws IOException {
        script = Distribution.unpackIn(folder);
    }

    @Test
    void itMarksAFile() throws IOException {
        Files.write(folder.resolve("tables.pdf"), Pdfs.withPages(1));

        output(0, galley("mark", "--text", "For the board", "--out", "marked", "tables.pdf"));

        assertThat(Pdfs.pageTexts(Files.readAllBytes(folder.resolve("marked/tables.pdf")))
                        .get(0))
                .contains("For the board");
    }

    @Test
    void itsVerifierReadsAFile() throws IOException {
        Files.writeString(folder.resolve("history.json"), "{\"items\": [{}]}");

        assertThat(output(2, galley("verify", "history.json")))
                .singleElement()
                .asString()
                .contains("not an exported history");
    }

    private static ChildProcess galley(String... arguments) {
        var command = new ProcessBuilder(script.toString()).directory(folder.toFile());
        command.command().addAll(List.of(arguments));
        command.environment().keySet().retainAll(List.of("PATH"));
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return new ChildProcess(command);
    }

    private static List<String> output(int status, ChildProcess command) {
        assertThat(command.awaitExit()).as("%s", command.output()).isEqualTo(status);
        return command.output();
    }
}
