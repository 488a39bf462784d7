package dev.galley.system.operations;

import static dev.galley.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.system.harness.ChildProcess;
import dev.galley.system.harness.JavaCommand;
import dev.galley.testing.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A Java program with exactly the settings that it is given, and its output in a file. */
public final class JavaProcess implements AutoCloseable {
    private final Path log;
    private final ChildProcess child;

    public JavaProcess(Path log, Path workingDirectory, Map<String, String> settings, String... arguments)
            throws IOException {

        ProcessBuilder builder = new ProcessBuilder(JavaCommand.of("384m", arguments))
                .directory(Files.createDirectories(workingDirectory).toFile())
                .redirectOutput(Redirect.to(log.toFile()));
        builder.environment().keySet().removeIf(name -> name.matches("(GALLEY|QUARKUS|KAFKA|AWS)_.*|.*JAVA.*_OPTIONS"));
        builder.environment().putAll(settings);
        builder.environment().put("AWS_EC2_METADATA_DISABLED", "true");
        this.log = log;
        this.child = new ChildProcess(builder);
    }

    static JavaProcess service(String name, Path log, Map<String, String> settings) throws IOException {
        return new JavaProcess(log, log.getParent(), settings, "-jar", Checkout.jarOf(name));
    }

    /** One of the servers that {@code ./galley up} runs. */
    static JavaProcess server(Path folder, Map<String, String> settings, String... mainAndArguments)
            throws IOException {
        Stream<String> classPath = Stream.of(
                "-cp",
                Checkout.ROOT.resolve("deploy/local/target/galley-local.jar").toString());
        return new JavaProcess(
                folder.resolveSibling(folder.getFileName() + ".log"),
                folder,
                settings,
                Stream.concat(classPath, Stream.of(mainAndArguments)).toArray(String[]::new));
    }

    public ProcessHandle handle() {
        return child.process();
    }

    public int awaitExit() {
        return child.awaitExit();
    }

    public String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void awaitInLog(String words) {
        await(log + " says " + words, () -> log().contains(words));
    }

    void await(String what, Callable<Boolean> condition) {
        eventually(what)
                .pollInterval(Duration.ofMillis(250))
                .ignoreExceptions()
                .failFast(log + " tells why the program ended", () -> !handle().isAlive())
                .until(condition);
    }

    @Override
    public void close() {
        handle().destroyForcibly();
        awaitExit();
    }
}
