package dev.galley.system.deployment;

import dev.galley.system.harness.Galley;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** A running Galley's servers and secrets, which make the services further replicas of its own. */
record SharedServers(Galley galley) implements Substitutes {

    private static final Map<String, String> SECRET_FILES = Map.of(
            "GALLEY_ADMIN_TOKEN", "admin-token",
            "GALLEY_ADMIN_PASSWORD", "secrets/admin-password",
            "GALLEY_SERVICE_SECRET", "secrets/service-secret",
            "GALLEY_LINK_SECRETS", "secrets/link-secrets",
            "GALLEY_STORAGE_SECRET_KEY", "secrets/s3-secret-key",
            "ARTICLES_DATABASE_PASSWORD", "secrets/articles-database-password",
            "NOTIFICATIONS_DATABASE_PASSWORD", "secrets/notifications-database-password");

    @Override
    public String server(String host) {
        return galley.endpoint(host.equals("mailpit") ? "smtp" : host);
    }

    @Override
    public Optional<String> secret(String key) {
        return key.equals("GALLEY_STORAGE_ACCESS_KEY")
                ? Optional.of("galley")
                : Optional.ofNullable(SECRET_FILES.get(key)).map(galley::read);
    }

    @Override
    public Path file(String pathInContainer) {
        throw new AssertionError("Nothing is mounted at " + pathInContainer);
    }
}
