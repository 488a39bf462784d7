package dev.galley.system.deployment;

import dev.galley.system.operations.SecuredPostgres;
import dev.galley.system.operations.SelfSignedCertificate;
import dev.galley.testing.FreePorts;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Optional;

/**
 * For services that insist on TLS, which the shared servers lack. They get a PostgreSQL that takes nothing else. Every
 * other server is down, since a service must start and be ready without it.
 */
final class TlsServers implements AutoCloseable {

    static final String ADMIN_TOKEN = "the-token-of-the-admin-0123456789abcdef";

    private final Path authority;
    private final SecuredPostgres postgres;

    TlsServers(Path folder) throws IOException, GeneralSecurityException {
        SelfSignedCertificate certificate = SelfSignedCertificate.make(folder, "postgres", "ip:127.0.0.1");

        authority = Files.writeString(folder.resolve("authority.pem"), certificate.certificatePem());
        postgres = new SecuredPostgres(folder.resolve("postgres"), certificate, authority);
        postgres.start();
    }

    String server(String host) {
        return host.equals("postgres")
                ? URI.create(postgres.settings("articles").get("GALLEY_DATABASE_URL"))
                        .getAuthority()
                : "127.0.0.1:" + FreePorts.next();
    }

    /** The secrets of a new installation. {@code ProductionIT} runs on the shared ones. */
    Optional<String> secret(String key) {
        return switch (key) {
            case "ARTICLES_DATABASE_PASSWORD", "NOTIFICATIONS_DATABASE_PASSWORD" ->
                Optional.of(SecuredPostgres.PASSWORD);
            case "KAFKA_SASL_JAAS_CONFIG" ->
                Optional.of(
                        "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"a\" password=\"b\";");
            case "GALLEY_OIDC_CLIENT_SECRET" -> Optional.of("a secret that no provider asks for");
            case "GALLEY_ADMIN_TOKEN" -> Optional.of(ADMIN_TOKEN);
            case "GALLEY_ADMIN_PASSWORD",
                    "GALLEY_LINK_SECRETS",
                    "GALLEY_SERVICE_ARTICLE_SECRETS",
                    "GALLEY_SERVICE_WATERMARK_SECRETS",
                    "GALLEY_SERVICE_NOTIFICATION_SECRETS",
                    "ARTICLE_STORAGE_ACCESS_KEY",
                    "ARTICLE_STORAGE_SECRET_KEY",
                    "WATERMARK_STORAGE_ACCESS_KEY",
                    "WATERMARK_STORAGE_SECRET_KEY" -> Optional.of("only-for-this-test-0123456789abcdef-" + key);
            default -> Optional.empty();
        };
    }

    Path authority() {
        return authority;
    }

    @Override
    public void close() {
        postgres.close();
    }
}
