package dev.galley.local.services;

import java.nio.file.Path;
import java.util.List;

enum Service {
    ARTICLE("article-service", "api", "-Xmx384m"),
    /** Only a large image makes the heap grow this far. */
    WATERMARK("watermark-service", "watermark-service", "-Xmx2g"),
    NOTIFICATION("notification-service", "notification-service", "-Xmx256m");

    private final String moduleName;
    private final String endpoint;
    private final String heap;

    Service(String moduleName, String endpoint, String heap) {
        this.moduleName = moduleName;
        this.endpoint = endpoint;
        this.heap = heap;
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

    List<String> javaOptions() {
        return List.of(heap, "-XX:+ExitOnOutOfMemoryError");
    }

    Path jar(Path home) {
        return home.toAbsolutePath().resolve(moduleName).resolve("target/quarkus-app/quarkus-run.jar");
    }
}
