package dev.galley.articles.routes;

import dev.galley.local.postgres.LocalDatabase;
import dev.galley.local.postgres.LocalPostgres;
import dev.galley.testing.Folders;
import dev.galley.testing.FreePorts;
import dev.galley.testing.LocalS3;
import dev.galley.testing.Unchecked;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Starts a real PostgreSQL and a real S3 server, once for all route tests, and gives article-service free ports. Their
 * data and logs are kept in {@code target/route-tests} until the next run.
 */
public final class LocalServers implements QuarkusTestResourceLifecycleManager {

    static final String BUCKET_FOLDER = "route-tests.bucket-folder";

    private static final Path DATA = Path.of("target", "route-tests").toAbsolutePath();

    /** Holds a port and never listens on it, so Kafka and the other two services refuse every connection. */
    private final Socket closedPort = new Socket();

    private LocalPostgres postgres;
    private LocalS3 s3;

    @Override
    public Map<String, String> start() {
        Folders.delete(DATA);
        CompletableFuture<LocalS3> startingS3 = CompletableFuture.supplyAsync(() -> LocalS3.start(DATA.resolve("s3")));
        postgres = LocalPostgres.start(DATA.resolve("postgres"));
        s3 = startingS3.join();
        LocalDatabase database = postgres.createDatabase("articles", "test");
        String absent = Unchecked.get(this::bindClosedPort);
        String port = String.valueOf(FreePorts.next());

        Map<String, String> settings = new HashMap<>(s3.settings());
        settings.put(BUCKET_FOLDER, s3.bucketFolder().toString());
        settings.put("galley.database.url", database.url());
        settings.put("galley.database.username", database.username());
        settings.put("galley.database.password", database.password());
        settings.put("galley.public.url", "http://127.0.0.1:" + port);
        settings.put("quarkus.http.test-port", port);
        settings.put("quarkus.management.test-port", "0");
        settings.put("kafka.bootstrap.servers", absent);
        settings.put("galley.services.watermark-url", "http://" + absent);
        settings.put("galley.services.notification-url", "http://" + absent);
        return settings;
    }

    /** The start may have failed halfway. */
    @Override
    public void stop() {
        Optional.ofNullable(s3).ifPresent(LocalS3::close);
        Optional.ofNullable(postgres).ifPresent(LocalPostgres::close);
        try {
            closedPort.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String bindClosedPort() throws IOException {
        closedPort.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        return "127.0.0.1:" + closedPort.getLocalPort();
    }
}
