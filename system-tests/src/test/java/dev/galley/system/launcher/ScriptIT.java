package dev.galley.system.launcher;

import static dev.galley.testing.Prerequisites.requireProgram;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.galley.system.harness.ChildProcess;
import dev.galley.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The script alone, called through a link, in a checkout whose java and mvn only say how they were called. */
class ScriptIT {

    private static final String JAR = "libs/watermark/target/galley-watermark.jar";
    private static final String BUILD = "-B -Dquick package -pl libs/watermark -am";
    private static final Instant LONG_AGO = Instant.parse("2020-01-01T00:00:00Z");

    private Path folder;
    private Path checkout;

    @BeforeEach
    void makeACheckout(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
        checkout = folder.resolve("a checkout");
        Path source = Files.createDirectories(checkout.resolve("libs/watermark/src/main"));
        Files.setLastModifiedTime(source, FileTime.from(LONG_AGO));
        Files.copy(Checkout.ROOT.resolve("galley"), checkout.resolve("galley"));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/galley"));

        for (String tool : List.of(
                "bash", "cat", "cut", "dirname", "find", "grep", "mkdir", "readlink", "rm", "sed", "tee", "touch")) {
            writeScript("bin/" + tool, "exec '" + requireProgram(tool) + "' \"$@\"");
        }
        fakeJava("17.0.1");
        writeScript("bin/mvn", "echo \"$*\" >> ../builds; mkdir -p libs/watermark/target; touch " + JAR);
    }

    @Test
    void aMissingJarIsBuiltOnceAndGetsTheArgumentsUnchanged() {
        run(0, "mark");

        assertThat(run(0, "mark", "--text", "two  words *"))
                .endsWith("-jar", checkout.resolve(JAR).toString(), "--text", "two  words *");
        assertThat(folder.resolve("builds")).hasContent(BUILD);
    }

    @Test
    void aJarOlderThanItsSourcesIsBuiltAgain() throws IOException {
        run(0, "mark");
        Files.setLastModifiedTime(checkout.resolve(JAR), FileTime.from(LONG_AGO.minusSeconds(60)));

        run(0, "mark");

        assertThat(folder.resolve("builds")).hasContent(BUILD + "\n" + BUILD);
    }

    @Test
    void aChangeToALibraryItUsesCountsToo() throws IOException {
        Path pom = Files.writeString(checkout.resolve("libs/watermark/pom.xml"), """
                <artifactId>galley-watermark</artifactId>
                <artifactId>galley-fonts</artifactId>
                """);
        Files.setLastModifiedTime(pom, FileTime.from(LONG_AGO));
        run(0, "mark");
        Files.setLastModifiedTime(checkout.resolve(JAR), FileTime.from(LONG_AGO.plusSeconds(60)));
        Files.createDirectories(checkout.resolve("libs/fonts/src/main"));

        run(0, "mark");

        assertThat(folder.resolve("builds")).hasContent(BUILD + "\n" + BUILD);
    }

    @Test
    void aServiceIsBuiltWithoutWhatAnEarlierBuildLeft() throws IOException {
        Path classes = Files.createDirectories(checkout.resolve("article-service/target/classes"));
        Files.createFile(classes.resolve("deleted-template.html"));
        writeScript("bin/touch", "exit 0");

        run(0, "up");

        assertThat(classes).doesNotExist();
    }

    @Test
    void devCompilesTheServicesWithoutPackagingThemAndPassesItsOptionsOn() throws IOException {
        Files.createDirectories(checkout.resolve("deploy/local/target"));

        assertThat(run(0, "dev", "--data", "my data")).endsWith("dev", "--data", "my data");
        assertThat(folder.resolve("builds")).hasContent("""
                -B -Dquick package -pl deploy/local -am
                -B -Dquick compile -pl article-service,watermark-service,notification-service -am -Pdev-mode
                """);
    }

    @Test
    void theArchiveRefusesDevInOneLine() throws IOException {
        Files.createDirectories(checkout.resolve("lib/launcher"));

        assertThat(run(2, "dev")).singleElement(STRING).contains("only in a checkout", "galley up");
    }

    @Test
    void aFailedBuildNamesItsLog() throws IOException {
        writeScript("bin/mvn", "exit 1");

        assertThat(run(1, "mark")).last(STRING).contains("build failed", checkout + "/target/build.log");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_392,Java 8", "11.0.21,Java 11"})
    void anOldJdkIsExplainedInOneLine(String version, String name) throws IOException {
        fakeJava(version);

        assertThat(run(1, "up")).singleElement(STRING).contains(name, "too old", "17");
    }

    @Test
    void aMissingJdkIsExplainedInOneLine() throws IOException {
        Files.delete(folder.resolve("a jdk/bin/java"));

        assertThat(run(1, "up")).singleElement(STRING).contains("JAVA_HOME", "no bin/java");
    }

    @Test
    void missingMavenIsExplainedInOneLine() throws IOException {
        Files.delete(folder.resolve("bin/mvn"));

        assertThat(run(1, "up")).singleElement(STRING).contains("Maven", "not found");
    }

    @Test
    void helpListsTheCommandsAndAnUnknownOnePointsToIt() {
        assertThat(String.join("\n", run(0, "--help"))).contains("galley up", "galley dev", "galley mark");
        assertThat(run(2, "down")).singleElement(STRING).contains("'down'", "--help");
    }

    private List<String> run(int status, String... arguments) {
        var command = new ProcessBuilder(folder.resolve("link").toString());
        command.command().addAll(List.of(arguments));
        command.environment().put("PATH", folder.resolve("bin").toString());
        command.environment().put("JAVA_HOME", folder.resolve("a jdk").toString());
        try (var script = new ChildProcess(command)) {
            assertThat(script.awaitExit()).as(() -> script.output().toString()).isEqualTo(status);
            return script.output();
        }
    }

    private void fakeJava(String version) throws IOException {
        writeScript("a jdk/bin/java", """
                case $1 in
                  -version) printf 'Picked up JAVA_TOOL_OPTIONS: -Xss1m\\nopenjdk version "VERSION" 2024\\n' >&2 ;;
                  --list-modules) echo jdk.compiler@VERSION ;;
                  *) printf '%s\\n' "$@" ;;
                esac""".replace("VERSION", version));
    }

    private void writeScript(String path, String script) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
