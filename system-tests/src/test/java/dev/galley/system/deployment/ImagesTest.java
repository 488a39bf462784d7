package dev.galley.system.deployment;

import static dev.galley.testing.Prerequisites.requireProgram;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.galley.system.harness.ChildProcess;
import dev.galley.testing.Checkout;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be shown of the images without building one. */
class ImagesTest {

    private static final Pattern MODULE = Pattern.compile("<module>(.*)</module>");

    /** Maven reads them all, even to build a few. */
    @Test
    void theBuildContextHasThePomOfEveryModule() {
        List<String> admitted = DeploymentFiles.text(Path.of(".dockerignore"))
                .lines()
                .filter(line -> line.startsWith("!"))
                .map(line -> line.substring(1))
                .toList();

        assertThat(MODULE.matcher(DeploymentFiles.text(Path.of("pom.xml")))
                        .results()
                        .map(module -> Path.of(module.group(1), "pom.xml")))
                .isNotEmpty()
                .allMatch(pom -> admitted.stream().anyMatch(pom::startsWith), "admitted by .dockerignore");
    }

    @ParameterizedTest
    @CsvSource({"200, 0", "503, 1"})
    void theHealthCheckSucceedsOnlyOn200(int answer, int exitStatus) throws IOException {
        requireProgram("bash");
        HttpServer service = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        service.createContext("/q/health/ready", exchange -> {
            exchange.sendResponseHeaders(answer, -1);
            exchange.close();
        });
        service.start();
        var command =
                new ProcessBuilder(Checkout.ROOT.resolve("deploy/images/probe").toString(), "/q/health/ready");
        command.environment()
                .put(
                        "QUARKUS_MANAGEMENT_PORT",
                        String.valueOf(service.getAddress().getPort()));

        try (var probe = new ChildProcess(command)) {
            assertThat(probe.awaitExit()).as("%s", probe.output()).isEqualTo(exitStatus);
        } finally {
            service.stop(0);
        }
    }
}
