package dev.galley.marking.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.galley.marking.TestSettings;
import dev.galley.marking.engine.AttemptLog;
import dev.galley.storage.ObjectStore;
import dev.galley.storage.StorageSettings;
import dev.galley.storage.StorageUnavailable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher's S3 server in a process of its own, since its libraries differ from this service's. */
class S3StorageIT extends StorageContract {

    private static final Path LAUNCHER_JAR =
            Path.of("../deploy/local/target/galley-local.jar").toAbsolutePath();

    private static Process server;
    private static ObjectStore store;

    @BeforeAll
    static void startServer(@TempDir Path data) throws Exception {
        int port = freePort();
        Path log = data.resolve("server.log");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        LAUNCHER_JAR.toString(),
                        "dev.galley.local.servers.S3Server",
                        Integer.toString(port))
                .directory(data.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().putAll(Map.of("BUCKET", "galley", "ACCESS_KEY", "access", "SECRET_KEY", "secret"));
        server = command.start();
        store = new ObjectStore(TestSettings.read(
                StorageSettings.class,
                Map.of(
                        "galley.storage.endpoint", "http://127.0.0.1:" + port,
                        "galley.storage.bucket", "galley",
                        "galley.storage.access-key", "access",
                        "galley.storage.secret-key", "secret")));
        await("the S3 server answers")
                .atMost(Duration.ofMinutes(1))
                .failFast(() ->
                        assertThat(server.isAlive()).as(Files.readString(log)).isTrue())
                .ignoreException(StorageUnavailable.class)
                .untilAsserted(() -> store.delete("probe").await().indefinitely());
    }

    @AfterAll
    static void stopServer() throws InterruptedException {
        server.destroyForcibly().waitFor();
        store.close();
    }

    @Override
    Bucket bucket() {
        return new S3Bucket(store);
    }

    @Override
    AttemptLog newAttemptLog() {
        return new S3AttemptLog(store);
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
