package dev.galley.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.FreePorts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each service names all that is wrong at once, and never the value of a secret. */
class BadSettingsIT {
    private static final String SHORT_SECRET = "too-short-a-secret";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "article-service, admin.token database.url database.username database.password database.ssl-mode link.secrets storage.bucket",
        "watermark-service, storage.bucket",
        "notification-service, database.url database.username database.password link.secrets public.url smtp.host mail.from"
    })
    void missingAndUnreadableSettingsAreNamed(String service, String names) throws IOException {
        Map<String, String> unreadable = Map.of(
                "GALLEY_TOPICS_CREATE", "ture", "GALLEY_LOG_FORMAT", "jsno", "GALLEY_DATABASE_SSL_MODE", "verify_full");

        assertThat(logOfFailedStart(service, unreadable)).contains(settings(names + " topics.create log.format"));
    }

    @ParameterizedTest
    @CsvSource({
        "article-service, admin.token database.url public.url services.watermark-url services.notification-url storage.endpoint",
        "watermark-service, storage.endpoint engine.max-pages",
        "notification-service, database.url public.url smtp.port"
    })
    void invalidSettingsAreNamed(String service, String names) throws IOException {
        Map<String, String> settings = new HashMap<>();
        Stream.of(
                        "SERVICE_SECRET",
                        "SERVICE_WATERMARK_SECRETS",
                        "SERVICE_ACCEPTED_SECRETS",
                        "ADMIN_TOKEN",
                        "LINK_SECRETS",
                        "DATABASE_PASSWORD",
                        "OTLP_HEADERS")
                .forEach(name -> settings.put("GALLEY_" + name, SHORT_SECRET));
        Stream.of(
                        "PUBLIC_URL",
                        "SERVICES_WATERMARK_URL",
                        "SERVICES_NOTIFICATION_URL",
                        "STORAGE_ENDPOINT",
                        "OTLP_ENDPOINT",
                        "DATABASE_URL",
                        "DATABASE_USERNAME",
                        "STORAGE_BUCKET",
                        "SMTP_HOST",
                        "MAIL_FROM")
                .forEach(name -> settings.put("GALLEY_" + name, "localhost"));
        Stream.of("TOPICS_PARTITIONS", "ENGINE_MAX_PAGES", "SMTP_PORT", "OTLP_SAMPLE_RATIO")
                .forEach(name -> settings.put("GALLEY_" + name, "-1"));

        assertThat(logOfFailedStart(service, settings))
                .contains(
                        settings(
                                names
                                        + " service.secret service.watermark-secrets service.accepted-secrets otlp.endpoint otlp.headers otlp.sample-ratio topics.partitions"))
                .doesNotContain(SHORT_SECRET);
    }

    @Test
    void anotherServicesSecretIsNotEnoughToStart() throws IOException {
        Map<String, String> settings = Map.of(
                "GALLEY_STORAGE_BUCKET", "galley",
                "GALLEY_STORAGE_ENDPOINT", "http://127.0.0.1:" + FreePorts.next(),
                "KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:" + FreePorts.next(),
                "GALLEY_SERVICE_SECRET", "",
                "GALLEY_SERVICE_NOTIFICATION_SECRETS", "the-secret-of-notification-service");

        assertThat(logOfFailedStart("watermark-service", settings)).contains("Set galley.service.watermark-secrets");
    }

    private String logOfFailedStart(String service, Map<String, String> settings) throws IOException {
        try (JavaProcess process = JavaProcess.service(service, folder.resolve("log"), settings)) {
            assertThat(process.awaitExit()).isEqualTo(1);
            return process.log();
        }
    }

    private static List<String> settings(String names) {
        return Stream.of(names.split(" ")).map(name -> "galley." + name).toList();
    }
}
