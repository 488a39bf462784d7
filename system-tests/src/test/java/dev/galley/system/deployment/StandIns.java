package dev.galley.system.deployment;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.Optional;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** What a running Galley offers in place of a deployment's servers, secrets and mounted files. */
record StandIns(Galley galley) {

    /** No test needs a trace collector or an identity provider to answer, so theirs is a port where none listens. */
    String server(String host) {
        return switch (host) {
            case "collector", "sso" -> "127.0.0.1:" + Launcher.freePort();
            case "mailpit" -> galley.endpoint("smtp");
            default -> galley.endpoint(host);
        };
    }

    Optional<String> secret(Setup.Secret secret) {
        Optional<String> value = Optional.ofNullable(
                switch (secret.key()) {
                    case "GALLEY_ADMIN_TOKEN" -> galley.read("admin-token");
                    case "GALLEY_ADMIN_PASSWORD" -> galley.read("secrets/admin-password");
                    case "GALLEY_SERVICE_SECRET" -> galley.read("secrets/service-secret");
                    case "GALLEY_LINK_SECRETS" -> galley.read("secrets/link-secrets");
                    case "GALLEY_STORAGE_ACCESS_KEY" -> "galley";
                    case "GALLEY_STORAGE_SECRET_KEY" -> galley.read("secrets/s3-secret-key");
                    case "ARTICLES_DATABASE_PASSWORD" -> galley.read("secrets/articles-database-password");
                    case "NOTIFICATIONS_DATABASE_PASSWORD" -> galley.read("secrets/notifications-database-password");
                    case "KAFKA_SASL_JAAS_CONFIG" ->
                        "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"a\" password=\"b\";";
                    default -> null;
                });
        if (value.isEmpty() && !secret.optional()) {
            throw new AssertionError("There is no secret " + secret.key());
        }
        return value;
    }

    /** All that is mounted is files of certificates. */
    Path file(Path scratch) throws IOException {
        return Files.writeString(scratch.resolve("authority.pem"), anyAuthority());
    }

    private static String anyAuthority() {
        try {
            var trusted = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trusted.init((KeyStore) null);
            byte[] certificate =
                    ((X509TrustManager) trusted.getTrustManagers()[0]).getAcceptedIssuers()[0].getEncoded();
            return "-----BEGIN CERTIFICATE-----\n" + Base64.getMimeEncoder().encodeToString(certificate)
                    + "\n-----END CERTIFICATE-----\n";
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
