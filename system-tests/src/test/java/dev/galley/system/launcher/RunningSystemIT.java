package dev.galley.system.launcher;

import static dev.galley.testing.Prerequisites.require;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Launcher;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.FreePorts;
import dev.galley.testing.api.User;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SystemTest
class RunningSystemIT {

    private final Galley galley;

    RunningSystemIT(Galley galley) {
        this.galley = galley;
    }

    @Test
    void aTakenPortIsExplainedInOneLine(@TempDir Path data) {
        int port = galley.url().getPort();

        try (Launcher second = Launcher.up(data, port, Map.of())) {
            assertThat(second.awaitExit()).isEqualTo(1);
            assertThat(second.output()).singleElement(STRING).contains(port + " is already in use", "--port");
        }
    }

    @Test
    void aDataFolderInUseIsExplainedInOneLineAndItsGalleyRunsOn() {
        ProcessHandle service = galley.process("article-service");

        try (Launcher second = Launcher.up(galley.data(), FreePorts.next(), Map.of())) {
            assertThat(second.awaitExit()).isEqualTo(1);
            assertThat(second.output()).singleElement(STRING).contains("in use by another Galley", "--data");
        }
        assertThat(service.isAlive()).isTrue();
    }

    @Test
    void aServiceThatDiesIsStartedAgain() {
        User author = galley.newUser("author");
        String id = author.post("/articles", Map.of("title", "Before the crash", "content", "Text"))
                .expect(201)
                .id();

        galley.killAndAwaitRestart("article-service");

        assertThat(author.get("/articles/" + id).expect(200).text("/title")).isEqualTo("Before the crash");
    }

    @Test
    void itListensOnTheLoopbackAddressesInEndpointsJsonAndNowhereElse() throws IOException {
        require(Files.exists(Path.of("/proc/net/tcp")), "Linux's /proc, to list the open sockets");
        List<ProcessHandle> processes = Stream.concat(
                        Stream.of(galley.launcher().process()),
                        galley.launcher().process().children())
                .toList();

        Set<String> listening = ListeningSockets.of(processes);

        assertThat(listening)
                .allMatch(address -> address.startsWith("127.0.0.1:"))
                .containsExactlyInAnyOrderElementsOf(galley.endpoints()
                        .valueStream()
                        .map(address -> address.asText())
                        .toList());
    }
}
