package dev.galley.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** One more article-service on a running Galley's database, broker and bucket. */
public final class Replica implements AutoCloseable {

    private final int port = Launcher.freePort();
    private final Launcher process;

    public Replica(Galley galley, Map<String, String> settings) {
        int management = Stream.generate(Launcher::freePort)
                .filter(free -> free != port)
                .findFirst()
                .orElseThrow();
        var command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                Launcher.HOME
                        .resolve("article-service/target/quarkus-app/quarkus-run.jar")
                        .toString());
        Map<String, String> environment = command.environment();
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(port));
        environment.put("QUARKUS_MANAGEMENT_PORT", String.valueOf(management));
        environment.put("KAFKA_BOOTSTRAP_SERVERS", galley.endpoint("kafka"));
        environment.put("GALLEY_DATABASE_URL", "postgresql://" + galley.endpoint("postgres") + "/articles");
        environment.put("GALLEY_DATABASE_USERNAME", "articles");
        environment.put("GALLEY_DATABASE_PASSWORD", galley.read("secrets/articles-database-password"));
        environment.put("GALLEY_STORAGE_ENDPOINT", "http://" + galley.endpoint("s3"));
        environment.put("GALLEY_STORAGE_BUCKET", "galley");
        environment.put("GALLEY_STORAGE_ACCESS_KEY", "galley");
        environment.put("GALLEY_STORAGE_SECRET_KEY", galley.read("secrets/s3-secret-key"));
        environment.put("AWS_EC2_METADATA_DISABLED", "true");
        environment.put("GALLEY_ADMIN_TOKEN", galley.read("admin-token"));
        environment.put("GALLEY_SERVICE_SECRET", galley.read("secrets/service-secret"));
        environment.put("GALLEY_LINK_SECRETS", galley.read("secrets/link-secrets"));
        environment.put("GALLEY_SERVICES_WATERMARK_URL", "http://" + galley.endpoint("watermark-service"));
        environment.putAll(settings);
        process = new Launcher(command);
        Eventually.eventually("the replica listens")
                .failFast(() -> assertThat(process.process().isAlive())
                        .as("%s", process.output())
                        .isTrue())
                .until(() -> process.output().stream().anyMatch(line -> line.contains("Listening on")));
    }

    /** The same user, calling this replica. */
    public User as(User user) {
        return new User(URI.create("http://127.0.0.1:" + port), user.username(), user.email(), user.token());
    }

    @Override
    public void close() {
        process.close();
    }
}
