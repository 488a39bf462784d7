package dev.galley.local.services;

import static dev.galley.local.supervision.JavaCommand.C1_COMPILER_ONLY;
import static dev.galley.local.supervision.JavaCommand.EXIT_ON_OUT_OF_MEMORY;

import dev.galley.local.folder.DataFolder;
import dev.galley.local.folder.Endpoints;
import dev.galley.local.supervision.JavaCommand;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs each service from its jar, for {@code galley up}.
 *
 * @param home an unpacked distribution or a checkout
 */
public record PackagedMode(Path home) implements ServiceMode {

    @Override
    public JavaCommand command(Service service, List<String> javaOptions, DataFolder folder, Endpoints endpoints) {
        List<String> arguments = new ArrayList<>(defaultOptions(service));
        arguments.addAll(javaOptions);
        arguments.addAll(List.of("-jar", jar(service).toString()));
        return JavaCommand.java(arguments, folder.root());
    }

    private static List<String> defaultOptions(Service service) {
        return switch (service) {
            case ARTICLE -> List.of("-Xmx384m", EXIT_ON_OUT_OF_MEMORY, C1_COMPILER_ONLY);
            // Only a large image makes the heap grow this far. A file that fills it is refused, and work goes on.
            case WATERMARK -> List.of("-Xmx2g", C1_COMPILER_ONLY);
            case NOTIFICATION -> List.of("-Xmx256m", EXIT_ON_OUT_OF_MEMORY, C1_COMPILER_ONLY);
        };
    }

    private Path jar(Service service) {
        Path shipped = home.resolve("lib").resolve(service.moduleName());
        Path built = home.resolve(service.moduleName()).resolve("target/quarkus-app");
        return (Files.isDirectory(shipped) ? shipped : built)
                .resolve("quarkus-run.jar")
                .toAbsolutePath();
    }
}
