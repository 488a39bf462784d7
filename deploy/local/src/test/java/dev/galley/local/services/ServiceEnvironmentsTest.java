package dev.galley.local.services;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.local.folder.DataFolder;
import dev.galley.local.folder.Endpoints;
import dev.galley.local.folder.OperatorSettings;
import dev.galley.local.folder.Secrets;
import dev.galley.local.servers.ServerConnections;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServiceEnvironmentsTest {

    private DataFolder folder;
    private Secrets secrets;
    private ServiceEnvironments environments;

    @BeforeEach
    void prepareADataFolder(@TempDir Path data) throws IOException {
        folder = DataFolder.lock(data);
        secrets = new Secrets(folder);
        var endpoints = new Endpoints(folder, 0);
        environments = new ServiceEnvironments(
                ServerConnections.at(endpoints, secrets),
                endpoints,
                secrets,
                OperatorSettings.read(folder.settings(), Map.of()));
        Stream.of(Service.values()).forEach(environments::of);
    }

    @AfterEach
    void unlock() throws IOException {
        folder.unlock();
    }

    @Test
    void watermarkServiceGetsOnlyItsOwnSecretAndStorageKey() throws IOException {
        assertThat(secretsOf(Service.WATERMARK))
                .containsExactlyInAnyOrder("watermark-service-secret", "watermark-s3-secret-key");
    }

    @Test
    void notificationServiceGetsNoSecretThatOpensAnotherServiceOrTheBucket() throws IOException {
        assertThat(secretsOf(Service.NOTIFICATION))
                .containsExactlyInAnyOrder(
                        "notification-service-secret", "notifications-database-password", "link-secrets");
    }

    @Test
    void articleServiceGetsAllThreeServiceSecretsButOnlyItsOwnStorageKey() throws IOException {
        assertThat(secretsOf(Service.ARTICLE))
                .contains(
                        "service-secret",
                        "watermark-service-secret",
                        "notification-service-secret",
                        "article-s3-secret-key")
                .doesNotContain("s3-secret-key", "watermark-s3-secret-key");
    }

    /** The names of the data folder's secrets that are in the service's environment. */
    private List<String> secretsOf(Service service) throws IOException {
        Collection<String> values = environments.of(service).values();
        try (Stream<Path> files = Files.list(folder.subfolder("secrets"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> values.contains(secrets.get(name)))
                    .toList();
        }
    }
}
