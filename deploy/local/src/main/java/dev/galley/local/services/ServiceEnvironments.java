package dev.galley.local.services;

import dev.galley.local.folder.Endpoints;
import dev.galley.local.folder.OperatorSettings;
import dev.galley.local.folder.Secrets;
import dev.galley.local.postgres.LocalDatabase;
import dev.galley.local.servers.ServerConnections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each service's settings, as the same environment variables that any other deployment sets. */
record ServiceEnvironments(
        ServerConnections servers, Endpoints endpoints, Secrets secrets, OperatorSettings operatorSettings) {

    Map<String, String> of(Service service) {
        List<Map<String, String>> parts = switch (service) {
            case ARTICLE ->
                List.of(
                        database(servers.articles()),
                        storage(servers.bucket().article()),
                        links(),
                        adminAndServiceUrls(),
                        articleSecret(),
                        watermarkSecret(),
                        notificationSecret());
            case WATERMARK -> List.of(storage(servers.bucket().watermark()), watermarkSecret());
            case NOTIFICATION -> List.of(database(servers.notifications()), links(), mail(), notificationSecret());
        };
        Map<String, String> environment = new HashMap<>(operatorSettings.variables());
        environment.putAll(common(service));
        parts.forEach(environment::putAll);
        return environment;
    }

    private Map<String, String> common(Service service) {
        return Map.of(
                "QUARKUS_HTTP_HOST", Endpoints.HOST,
                "QUARKUS_HTTP_PORT", String.valueOf(endpoints.port(service.endpoint())),
                "QUARKUS_MANAGEMENT_HOST", Endpoints.HOST,
                "QUARKUS_MANAGEMENT_PORT", String.valueOf(endpoints.port(service.managementEndpoint())),
                "KAFKA_BOOTSTRAP_SERVERS", servers.kafka());
    }

    /** No other service gets it, and the two secrets below take its place in calls. */
    private Map<String, String> articleSecret() {
        return Map.of("GALLEY_SERVICE_SECRET", secrets.get("service-secret"));
    }

    private Map<String, String> watermarkSecret() {
        return Map.of("GALLEY_SERVICE_WATERMARK_SECRETS", secrets.get("watermark-service-secret"));
    }

    private Map<String, String> notificationSecret() {
        return Map.of("GALLEY_SERVICE_NOTIFICATION_SECRETS", secrets.get("notification-service-secret"));
    }

    private static Map<String, String> database(LocalDatabase database) {
        return Map.of(
                "GALLEY_DATABASE_URL", database.url(),
                "GALLEY_DATABASE_USERNAME", database.username(),
                "GALLEY_DATABASE_PASSWORD", database.password());
    }

    private Map<String, String> storage(ServerConnections.Keys keys) {
        ServerConnections.Bucket bucket = servers.bucket();
        return Map.of(
                "GALLEY_STORAGE_ENDPOINT", bucket.endpoint().toString(),
                "GALLEY_STORAGE_REGION", bucket.region(),
                "GALLEY_STORAGE_BUCKET", bucket.name(),
                "GALLEY_STORAGE_ACCESS_KEY", keys.access(),
                "GALLEY_STORAGE_SECRET_KEY", keys.secret(),
                "AWS_EC2_METADATA_DISABLED", "true");
    }

    private Map<String, String> links() {
        return unlessOperatorSets(Map.of(
                "GALLEY_PUBLIC_URL", endpoints.api().toString(),
                "GALLEY_LINK_SECRETS", secrets.get("link-secrets")));
    }

    private Map<String, String> adminAndServiceUrls() {
        Map<String, String> settings = unlessOperatorSets(Map.of("GALLEY_ADMIN_EMAIL", "admin@example.org"));
        settings.put("GALLEY_ADMIN_PASSWORD", secrets.get("admin-password"));
        settings.put("GALLEY_ADMIN_TOKEN", secrets.adminToken());
        settings.put("GALLEY_SERVICES_WATERMARK_URL", url(Service.WATERMARK));
        settings.put("GALLEY_SERVICES_NOTIFICATION_URL", url(Service.NOTIFICATION));
        return settings;
    }

    private Map<String, String> mail() {
        return unlessOperatorSets(Map.of(
                "GALLEY_SMTP_HOST",
                Endpoints.HOST,
                "GALLEY_SMTP_PORT",
                String.valueOf(servers.smtpPort()),
                "GALLEY_MAIL_FROM",
                "galley@example.org",
                "GALLEY_WEBHOOKS_ALLOW",
                "loopback"));
    }

    private String url(Service service) {
        return endpoints.url(service.endpoint()).toString();
    }

    private Map<String, String> unlessOperatorSets(Map<String, String> defaults) {
        Map<String, String> settings = new HashMap<>(defaults);
        settings.keySet().removeIf(operatorSettings::has);
        return settings;
    }
}
