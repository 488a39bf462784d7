package dev.galley.local.services;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.local.folder.DataFolder;
import dev.galley.local.folder.Endpoints;
import dev.galley.local.supervision.JavaCommand;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DevModeTest {

    private static final Path CHECKOUT = Path.of("/a checkout");
    private static final int ANY_PORT = 0;

    private final DevMode mode = new DevMode(CHECKOUT, new PrintStream(OutputStream.nullOutputStream()));
    private DataFolder folder;
    private Endpoints endpoints;

    @BeforeEach
    void lockADataFolder(@TempDir Path parent) throws IOException {
        folder = DataFolder.lock(parent.resolve("my data"));
        endpoints = new Endpoints(folder, ANY_PORT);
    }

    @Test
    void mavenRunsInTheCheckoutAndTheServiceInTheDataFolder() {
        JavaCommand command = mode.command(Service.WATERMARK, List.of(), folder, endpoints);

        assertThat(command.workingDirectory()).isEqualTo(CHECKOUT);
        assertThat(command.arguments())
                .contains(
                        "--projects=watermark-service", "--also-make", "-Dlauncher.working-directory=" + folder.root())
                .endsWith("compile", "quarkus:dev");
    }

    @Test
    void eachServiceHasItsOwnDebugPortOnLoopback() {
        assertThat(Arrays.stream(Service.values()).map(service -> option(service, List.of(), "-Ddebug=")))
                .doesNotHaveDuplicates();
        assertThat(Service.values())
                .allSatisfy(service ->
                        assertThat(option(service, List.of(), "-DdebugHost=")).isEqualTo("127.0.0.1"));
    }

    @Test
    void nothingPromptsAndNoDevServicesStart() {
        assertThat(mode.command(Service.ARTICLE, List.of(), folder, endpoints).arguments())
                .contains(
                        "--batch-mode",
                        "-Dquarkus.analytics.disabled=true",
                        "-Dquarkus.console.enabled=false",
                        "-Dquarkus.devservices.enabled=false");
    }

    @Test
    void temporaryFilesStayInTheDataFolderEvenIfItsPathHasASpace() {
        assertThat(option(Service.ARTICLE, List.of(), "-Djvm.args="))
                .contains(" \"-Djava.io.tmpdir=" + folder.root() + "/scratch/article-service\"");
    }

    @Test
    void theOperatorsJavaOptionsComeLastSoThatTheyWin() {
        assertThat(option(Service.ARTICLE, List.of("-Xmx4g", "-Xss1m"), "-Djvm.args="))
                .endsWith(" -Xmx4g -Xss1m");
    }

    private String option(Service service, List<String> javaOptions, String prefix) {
        return mode.command(service, javaOptions, folder, endpoints).arguments().stream()
                .filter(argument -> argument.startsWith(prefix))
                .findFirst()
                .orElseThrow()
                .substring(prefix.length());
    }
}
