package dev.galley.local.services;

import static dev.galley.local.supervision.JavaProgram.C1_COMPILER_ONLY;
import static dev.galley.local.supervision.JavaProgram.EXIT_ON_OUT_OF_MEMORY;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

enum Service {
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

    List<String> javaOptions() {
        return switch (this) {
            case ARTICLE -> List.of("-Xmx384m", EXIT_ON_OUT_OF_MEMORY, C1_COMPILER_ONLY);
            // Only a large image makes the heap grow this far. A file that fills it is refused, and work goes on.
            case WATERMARK -> List.of("-Xmx2g", C1_COMPILER_ONLY);
            case NOTIFICATION -> List.of("-Xmx256m", EXIT_ON_OUT_OF_MEMORY, C1_COMPILER_ONLY);
        };
    }

    /** {@code home} is an unpacked distribution or a checkout. */
    Path jar(Path home) {
        Path shipped = home.resolve("lib").resolve(moduleName);
        Path built = home.resolve(moduleName).resolve("target/quarkus-app");
        return (Files.isDirectory(shipped) ? shipped : built)
                .resolve("quarkus-run.jar")
                .toAbsolutePath();
    }
}
