package dev.galley.system.harness;

import dev.galley.testing.Checkout;
import dev.galley.testing.Eventually;
import dev.galley.testing.FreePorts;
import dev.galley.testing.Unchecked;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.User;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** One more of a service, on a running Galley's servers. Its log is beside the others. */
public final class Replica implements AutoCloseable {

    private final int port = FreePorts.next();
    private final int managementPort = FreePorts.next();
    private final String name;
    private final Path log;
    private final ProcessBuilder command;
    private volatile ChildProcess process;

    /** An article-service. */
    public Replica(Galley galley, Map<String, String> settings) {
        this(galley, "article-service", settings);
    }

    public Replica(Galley galley, String service, Map<String, String> settings) {
        name = service + "-replica";
        log = galley.data().resolve("logs/" + name + ".log");
        command = new ProcessBuilder(JavaCommand.of(
                        "256m",
                        "-Djava.io.tmpdir="
                                + Unchecked.get(() ->
                                        Files.createDirectories(galley.data().resolve("scratch/" + name))),
                        "-jar",
                        Checkout.jarOf(service)))
                .redirectOutput(Redirect.appendTo(log.toFile()));
        Map<String, String> environment = command.environment();
        environment.keySet().removeIf(key -> key.startsWith("GALLEY_") || key.startsWith("QUARKUS_"));
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(port));
        environment.put("QUARKUS_MANAGEMENT_PORT", String.valueOf(managementPort));
        environment.putAll(settingsOf(galley, service));
        environment.putAll(settings);
        process = new ChildProcess(command);
        awaitReady();
    }

    public String name() {
        return name;
    }

    public URI url() {
        return URI.create("http://127.0.0.1:" + port);
    }

    /** The same user, calling this replica. */
    public User as(User user) {
        return new User(url(), user.username(), user.email(), user.token());
    }

    /** Kills it with SIGKILL, and returns when a new one is ready on the same port. */
    public void killAndRestart() {
        process.process().destroyForcibly();
        process.awaitExit();
        awaitReady();
    }

    /** Sends SIGTERM without waiting, so that several replicas can stop at the same time. */
    public void askToStop() {
        process.process().destroy();
    }

    @Override
    public void close() {
        process.close();
    }

    /** Like any supervisor, starts it again if it ends on the way up. */
    private void awaitReady() {
        Client management = new Client(URI.create("http://127.0.0.1:" + managementPort), Map.of());
        Eventually.eventually(name + " is ready (see " + log + ")")
                .pollInterval(Duration.ofMillis(250))
                .ignoreExceptions()
                .until(() -> {
                    if (!process.process().isAlive()) {
                        process = new ChildProcess(command);
                    }
                    return management.get("/q/health/ready").status() == 200;
                });
    }

    private static Map<String, String> settingsOf(Galley galley, String service) {
        Map<String, String> settings = new HashMap<>();
        settings.put("KAFKA_BOOTSTRAP_SERVERS", galley.endpoint("kafka"));
        settings.put("GALLEY_SERVICE_ARTICLE_SECRETS", galley.read("secrets/service-secret"));
        settings.put("GALLEY_SERVICE_WATERMARK_SECRETS", galley.read("secrets/watermark-service-secret"));
        settings.put("GALLEY_SERVICE_NOTIFICATION_SECRETS", galley.read("secrets/notification-service-secret"));
        if (!service.equals("watermark-service")) {
            String database = service.equals("article-service") ? "articles" : "notifications";
            settings.put("GALLEY_DATABASE_URL", "postgresql://" + galley.endpoint("postgres") + "/" + database);
            settings.put("GALLEY_DATABASE_USERNAME", database);
            settings.put("GALLEY_DATABASE_PASSWORD", galley.read("secrets/" + database + "-database-password"));
            settings.put("GALLEY_PUBLIC_URL", galley.url().toString());
            settings.put("GALLEY_LINK_SECRETS", galley.read("secrets/link-secrets"));
        }
        if (service.equals("notification-service")) {
            URI smtp = URI.create("smtp://" + galley.endpoint("smtp"));
            settings.put("GALLEY_SMTP_HOST", smtp.getHost());
            settings.put("GALLEY_SMTP_PORT", String.valueOf(smtp.getPort()));
            settings.put("GALLEY_MAIL_FROM", "galley@example.org");
        } else {
            settings.put("GALLEY_STORAGE_ENDPOINT", "http://" + galley.endpoint("s3"));
            settings.put("GALLEY_STORAGE_BUCKET", "galley");
            settings.put("GALLEY_STORAGE_ACCESS_KEY", service);
            settings.put(
                    "GALLEY_STORAGE_SECRET_KEY",
                    galley.read("secrets/" + service.replace("-service", "-s3-secret-key")));
            settings.put("AWS_EC2_METADATA_DISABLED", "true");
        }
        if (service.equals("article-service")) {
            settings.put("GALLEY_ADMIN_TOKEN", galley.read("admin-token"));
            settings.put("GALLEY_SERVICES_WATERMARK_URL", "http://" + galley.endpoint("watermark-service"));
            settings.put("GALLEY_SERVICES_NOTIFICATION_URL", "http://" + galley.endpoint("notification-service"));
        }
        return settings;
    }
}
