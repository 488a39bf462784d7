package dev.galley.system.journey;

import static dev.galley.testing.Prerequisites.require;
import static dev.galley.testing.Prerequisites.requireProgram;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ChildProcess;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Launcher;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.Checkout;
import dev.galley.testing.Pdfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's walk-through as it stands, with nothing changed but the port. */
@SystemTest
class WalkThroughIT {

    private static final Pattern BLOCK = Pattern.compile("```sh\\n(.*?)```", Pattern.DOTALL);

    @Test
    void everyCommandWorksAndPrintsWhatTheTextPromises(Galley galley, @TempDir Path folder) throws IOException {
        requireProgram("jq");
        requireProgram("curl");
        require(bash(folder, "curl --help all | grep -e --json").awaitExit() == 0, "curl 7.82 or newer");
        String readme = Files.readString(Checkout.ROOT.resolve("README.md"));
        String commands = BLOCK.matcher(readme.substring(readme.indexOf("## Walk-through")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        Files.createSymbolicLink(folder.resolve(".galley"), galley.data().toAbsolutePath());
        Files.createSymbolicLink(folder.resolve("galley"), Launcher.SCRIPT);
        Files.createSymbolicLink(folder.resolve("docs"), Checkout.ROOT.resolve("docs"));

        try (ChildProcess run =
                bash(folder, "set -e -o pipefail\n" + commands.replace("127.0.0.1:8080", galley.endpoint("api")))) {
            assertThat(run.awaitExit()).as("%s", run.output()).isZero();
            assertThat(run.output())
                    .containsSubsequence(
                            "\"review\"",
                            "\"reviewed\"",
                            "\"scheduled\"",
                            "\"news@example.org\"",
                            "\"published\"",
                            "\"Prices, second quarter\"");
        }
        assertThat(Pdfs.pageTexts(Files.readAllBytes(folder.resolve("in-review.pdf"))))
                .hasSize(2)
                .allMatch(page -> page.contains("IN REVIEW"));
        assertThat(Pdfs.pageTexts(Files.readAllBytes(folder.resolve("marked/sample.pdf"))))
                .allMatch(page -> page.contains("Copy for the board"));
    }

    private static ChildProcess bash(Path folder, String script) {
        return new ChildProcess(new ProcessBuilder("bash", "-c", script).directory(folder.toFile()));
    }
}
