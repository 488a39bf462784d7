package dev.galley.system.deployment;

import dev.galley.system.harness.Galley;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** A running Galley's servers and secrets, which make the services further replicas of its own. */
record SharedServers(Galley galley) implements Substitutes {

    private static final Map<String, String> SECRET_FILES = Map.of(
            "GALLEY_ADMIN_TOKEN",
            "admin-token",
            "GALLEY_ADMIN_PASSWORD",
            "secrets/admin-password",
            "GALLEY_SERVICE_ARTICLE_SECRETS",
            "secrets/service-secret",
            "GALLEY_SERVICE_WATERMARK_SECRETS",
            "secrets/watermark-service-secret",
            "GALLEY_SERVICE_NOTIFICATION_SECRETS",
            "secrets/notification-service-secret",
            "GALLEY_LINK_SECRETS",
            "secrets/link-secrets",
            "ARTICLE_STORAGE_SECRET_KEY",
            "secrets/article-s3-secret-key",
            "WATERMARK_STORAGE_SECRET_KEY",
            "secrets/watermark-s3-secret-key",
            "ARTICLES_DATABASE_PASSWORD",
            "secrets/articles-database-password",
            "NOTIFICATIONS_DATABASE_PASSWORD",
            "secrets/notifications-database-password");

    @Override
    public String server(String host) {
        return galley.endpoint(host.equals("mailpit") ? "smtp" : host);
    }

    @Override
    public Optional<String> secret(String key) {
        return switch (key) {
            case "ARTICLE_STORAGE_ACCESS_KEY" -> Optional.of("article-service");
            case "WATERMARK_STORAGE_ACCESS_KEY" -> Optional.of("watermark-service");
            default -> Optional.ofNullable(SECRET_FILES.get(key)).map(galley::read);
        };
    }

    @Override
    public Path file(String pathInContainer) {
        throw new AssertionError("Nothing is mounted at " + pathInContainer);
    }
}
