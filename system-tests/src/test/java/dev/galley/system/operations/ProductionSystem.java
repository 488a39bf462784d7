package dev.galley.system.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.system.harness.Galley;
import dev.galley.testing.FreePorts;
import dev.galley.testing.Json;
import dev.galley.testing.api.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Galley as a platform team runs it: secured servers, a collector, JSON logs, and no launcher that restarts anything. */
final class ProductionSystem implements AutoCloseable {
    static final String ADMIN_TOKEN = "the-token-of-the-admin-0123456789abcdef";
    static final String STORAGE_KEY = "the-secret-key-for-the-bucket";

    /** One running replica. */
    record Service(JavaProcess process, String url, String management, Client client) {
        int health(String probe) {
            return client.get(management + "/q/health/" + probe).status();
        }

        void await(String probe) {
            process.await(management + " is " + probe, () -> health(probe) == 200);
        }

        MetricsScrape scrape() {
            return new MetricsScrape(
                    new String(client.get(management + "/q/metrics").expect(200).bytes(), UTF_8));
        }
    }

    final Path folder;
    final SelfSignedCertificate validCertificate;
    final SelfSignedCertificate certificateForAnotherHost;
    final SecuredPostgres postgres;
    final SecuredKafka kafka;
    final OtlpReceiver collector;
    final Galley galley;
    final List<Service> services = new ArrayList<>();

    private final Map<String, Integer> ports = new HashMap<>();
    private final Map<String, JavaProcess> servers = new HashMap<>();

    ProductionSystem(Path folder) throws IOException, GeneralSecurityException {
        this.folder = folder;
        validCertificate = SelfSignedCertificate.make(folder, "sound", "ip:127.0.0.1");
        certificateForAnotherHost = SelfSignedCertificate.make(folder, "other", "dns:other.invalid");
        Path caFile = Files.writeString(
                folder.resolve("ca.pem"),
                validCertificate.certificatePem() + certificateForAnotherHost.certificatePem());
        kafka = new SecuredKafka(folder.resolve("kafka"), validCertificate, caFile);
        postgres = new SecuredPostgres(folder.resolve("postgres"), validCertificate, caFile);
        collector = new OtlpReceiver();
        Files.writeString(folder.resolve("admin-token"), ADMIN_TOKEN);
        Files.writeString(
                folder.resolve("endpoints.json"), Json.write(Map.of("api", "127.0.0.1:" + port("article-service"))));
        galley = Galley.attachTo(folder);
    }

    void startOtherServers() throws IOException {
        servers.put("kafka", kafka.start());
        servers.put(
                "s3",
                JavaProcess.server(
                        folder.resolve("s3"),
                        Map.of("BUCKET", "galley", "ACCESS_KEY", "galley", "SECRET_KEY", STORAGE_KEY),
                        "dev.galley.local.servers.S3Server",
                        String.valueOf(port("s3"))));
        servers.put(
                "smtp",
                JavaProcess.server(
                        folder.resolve("mail"),
                        Map.of(),
                        "dev.galley.local.servers.MailSink",
                        String.valueOf(port("smtp"))));
    }

    ProcessHandle server(String name) {
        return servers.get(name).handle();
    }

    /** A replica has its service's name, or that and a number. It keeps its address from one start to the next. */
    Service start(String replica, Map<String, String> overrides) throws IOException {
        String name = replica.replaceFirst("-\\d$", "");
        Map<String, String> settings = settingsOf(name);
        settings.put("QUARKUS_HTTP_PORT", String.valueOf(port(replica)));
        settings.put("QUARKUS_MANAGEMENT_PORT", String.valueOf(port(replica + "-management")));
        settings.putAll(overrides);
        JavaProcess javaProcess =
                JavaProcess.service(name, folder.resolve(services.size() + "-" + replica + ".log"), settings);
        Service service = new Service(javaProcess, url(replica), url(replica + "-management"), galley.anonymous());
        services.add(service);
        return service;
    }

    @Override
    public void close() {
        services.forEach(service -> service.process().close());
        servers.values().forEach(JavaProcess::close);
        postgres.close();
        collector.close();
    }

    /** A service ignores the settings of the others. */
    private Map<String, String> settingsOf(String service) {
        Map<String, String> settings = new HashMap<>(kafka.settings());
        settings.putAll(postgres.settings(service.equals("article-service") ? "articles" : "notifications"));
        settings.putAll(collector.settings());
        settings.putAll(Map.ofEntries(
                Map.entry("GALLEY_LOG_FORMAT", "json"),
                Map.entry("QUARKUS_HTTP_ACCESS_LOG_ENABLED", "true"),
                Map.entry("QUARKUS_SHUTDOWN_TIMEOUT", "2m"),
                Map.entry("GALLEY_TOPICS_PARTITIONS", "2"),
                Map.entry("GALLEY_STORAGE_ENDPOINT", url("s3")),
                Map.entry("GALLEY_STORAGE_BUCKET", "galley"),
                Map.entry("GALLEY_STORAGE_ACCESS_KEY", "galley"),
                Map.entry("GALLEY_STORAGE_SECRET_KEY", STORAGE_KEY),
                Map.entry("GALLEY_STORAGE_IDLE_TIMEOUT", "2m"),
                Map.entry("GALLEY_ENGINE_SCRATCH", folder.resolve("scratch").toString()),
                Map.entry("GALLEY_KEEP_SUPERSEDED_COPIES", "0s"),
                Map.entry("GALLEY_ADMIN_TOKEN", ADMIN_TOKEN),
                Map.entry("GALLEY_PUBLIC_URL", url("article-service")),
                Map.entry("GALLEY_SERVICES_WATERMARK_URL", url("watermark-service")),
                Map.entry("GALLEY_SERVICES_NOTIFICATION_URL", url("notification-service")),
                Map.entry("GALLEY_SMTP_HOST", "127.0.0.1"),
                Map.entry("GALLEY_SMTP_PORT", String.valueOf(port("smtp"))),
                Map.entry("GALLEY_SMTP_TIMEOUT", "2m"),
                Map.entry("GALLEY_MAIL_FROM", "galley@example.org")));
        return settings;
    }

    private int port(String name) {
        return ports.computeIfAbsent(name, first -> FreePorts.next());
    }

    private String url(String name) {
        return "http://127.0.0.1:" + port(name);
    }
}
