package dev.galley.local;

import dev.galley.local.services.DevMode;
import dev.galley.local.services.PackagedMode;
import dev.galley.local.services.ServiceMode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The commands {@code galley up} and {@code galley dev}. The script {@code galley} builds what they need. */
@Command(name = "galley")
public final class LauncherCommand {

    private final Path home = Path.of(System.getProperty("galley.home", "."));

    public static void main(String[] args) {
        System.exit(new CommandLine(new LauncherCommand())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, arguments) -> {
                    String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
                    System.err.println("galley: " + mistake.getMessage() + ". Try: " + command + " --help");
                    return CommandLine.ExitCode.USAGE;
                })
                .execute(args));
    }

    @Command(
            sortOptions = false,
            description = "Starts PostgreSQL, Kafka, an S3 server, a mail sink and Galley's services, all on loopback."
                    + " Ctrl-C or SIGTERM stops everything.")
    int up(@Mixin RunOptions options) throws InterruptedException {
        return run(new PackagedMode(home), options);
    }

    @Command(
            sortOptions = false,
            description = "Does what galley up does, with the services in Quarkus dev mode: an edited class or template"
                    + " takes effect without a restart. It needs a checkout.")
    int dev(@Mixin RunOptions options) throws InterruptedException {
        return run(new DevMode(home, System.out), options);
    }

    private static int run(ServiceMode mode, RunOptions options) throws InterruptedException {
        try {
            new LocalSystem(mode, System.out).run(options);
            return CommandLine.ExitCode.OK;
        } catch (LaunchFailure e) {
            System.err.println("galley: " + e.getMessage());
        } catch (IOException | UncheckedIOException e) {
            System.err.println("galley: Cannot use the data folder " + options.data + ": " + e);
        }
        return CommandLine.ExitCode.SOFTWARE;
    }
}
