package dev.galley.local.services;

/** Galley's services, with the names that they have in the checkout and in endpoints.json. */
public enum Service {
    ARTICLE("article-service", "api"),
    WATERMARK("watermark-service", "watermark-service"),
    NOTIFICATION("notification-service", "notification-service");

    private final String moduleName;
    private final String endpoint;

    Service(String moduleName, String endpoint) {
        this.moduleName = moduleName;
        this.endpoint = endpoint;
    }

    String moduleName() {
        return moduleName;
    }

    String endpoint() {
        return endpoint;
    }

    String managementEndpoint() {
        return moduleName + "-management";
    }

    String debugEndpoint() {
        return moduleName + "-debug";
    }
}
