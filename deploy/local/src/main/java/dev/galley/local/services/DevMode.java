package dev.galley.local.services;

import dev.galley.local.folder.DataFolder;
import dev.galley.local.folder.Endpoints;
import dev.galley.local.supervision.JavaCommand;
import dev.galley.local.supervision.LogFollower;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs each service with {@code mvn quarkus:dev}, for {@code galley dev}, and copies its log to the console. */
public record DevMode(Path checkout, PrintStream console) implements ServiceMode {

    /** Unpacked by the profile dev-mode of the root POM. */
    private static final String MAVEN = "target/maven/bin/mvn";

    /** At the first start, Maven downloads the libraries of dev mode. */
    private static final Duration START_TIMEOUT = Duration.ofMinutes(10);

    @Override
    public JavaCommand command(Service service, List<String> javaOptions, DataFolder folder, Endpoints endpoints) {
        List<String> jvmArguments = new ArrayList<>(JavaCommand.COMMON_OPTIONS);
        jvmArguments.add("-Xmx2g");
        // Maven splits these at spaces, unless they are quoted.
        jvmArguments.add("\"-Djava.io.tmpdir=" + folder.scratch(service.moduleName()) + "\"");
        jvmArguments.addAll(javaOptions);
        List<String> arguments = List.of(
                "--batch-mode",
                "--quiet",
                "-T1",
                "-Dquick",
                "--projects=" + service.moduleName(),
                "--also-make",
                // The three Mavens share the libraries' target folders, where incremental compilation rewrites files.
                "-Dmaven.compiler.useIncrementalCompilation=false",
                "-Dlauncher.working-directory=" + folder.root(),
                "-Djvm.args=" + String.join(" ", jvmArguments),
                "-DdebugHost=" + Endpoints.HOST,
                "-Ddebug=" + endpoints.port(service.debugEndpoint()),
                "-Dquarkus.analytics.disabled=true",
                "-Dquarkus.console.enabled=false",
                "-Dquarkus.devservices.enabled=false",
                "-Dquarkus.test.continuous-testing=disabled",
                // With this phase, Maven takes the libraries from the checkout, so they need no `mvn install`.
                "compile",
                "quarkus:dev");
        return new JavaCommand(checkout.resolve(MAVEN).toString(), arguments, checkout, START_TIMEOUT);
    }

    @Override
    public void beforeStart(Service service, DataFolder folder, Endpoints endpoints) {
        LogFollower.start(
                folder.log(service.moduleName()), line -> console.println(service.moduleName() + " | " + line));
        new ReloadTrigger(sourceFolders(service), endpoints.url(service.endpoint())).start();
    }

    /** Those of every library count, since a needless request does no harm. */
    private List<Path> sourceFolders(Service service) {
        try (Stream<Path> libraries = Files.list(checkout.resolve("libs"))) {
            return Stream.concat(Stream.of(checkout.resolve(service.moduleName())), libraries)
                    .map(module -> module.resolve("src/main"))
                    .filter(Files::isDirectory)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
