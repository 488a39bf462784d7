package dev.galley.testing;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * The launcher's S3 server with one empty bucket. It runs in a JVM of its own, because its libraries conflict with those
 * of Quarkus. The module {@code deploy/local} must have been compiled.
 */
public final class LocalS3 implements AutoCloseable {

    private static final Path LAUNCHER_BUILD = Checkout.ROOT.resolve("deploy/local/target");
    private static final String BUCKET = "galley";
    private static final String ACCESS_KEY = "access";
    private static final String SECRET_KEY = "secret";

    private final int port = FreePorts.next();
    private final Path log;
    private final Process process;

    private LocalS3(Path folder) throws IOException {
        log = Files.createDirectories(folder).resolve("s3.log");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        LAUNCHER_BUILD.resolve("classes")
                                + File.pathSeparator
                                + Files.readString(LAUNCHER_BUILD.resolve("class-path.txt")),
                        "dev.galley.local.servers.S3Server",
                        String.valueOf(port))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().putAll(Map.of("BUCKET", BUCKET, "ACCESS_KEY", ACCESS_KEY, "SECRET_KEY", SECRET_KEY));
        process = command.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    /** Returns once the server accepts connections. Its log and its bucket are in the folder. */
    public static LocalS3 start(Path folder) {
        LocalS3 server = Unchecked.get(() -> new LocalS3(folder));
        server.awaitConnections();
        return server;
    }

    /** Each object is a file below this folder, with its key as the path. */
    public Path bucketFolder() {
        return log.resolveSibling(BUCKET);
    }

    /** The settings with which a service uses the bucket. */
    public Map<String, String> settings() {
        return Map.of(
                "galley.storage.endpoint", "http://127.0.0.1:" + port,
                "galley.storage.bucket", BUCKET,
                "galley.storage.access-key", ACCESS_KEY,
                "galley.storage.secret-key", SECRET_KEY);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private void awaitConnections() {
        eventually("the S3 server accepts connections").until(() -> !process.isAlive() || acceptsConnections());
        assertThat(process.isAlive())
                .as(() -> "The S3 server runs. It printed:\n" + Unchecked.get(() -> Files.readString(log)))
                .isTrue();
    }

    private boolean acceptsConnections() {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }
}
