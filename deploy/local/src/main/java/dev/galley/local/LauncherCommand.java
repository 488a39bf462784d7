package dev.galley.local;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "galley up",
        sortOptions = false,
        description = "Starts PostgreSQL, Kafka, an S3 server, a mail sink and Galley's services, all on loopback."
                + " Ctrl-C or SIGTERM stops everything.")
public final class LauncherCommand implements Callable<Integer> {

    @Option(names = "--demo", description = "Add sample users, and take a sample article through the whole flow.")
    boolean demo;

    @Option(names = "--data", paramLabel = "DIR", description = "Where all data is kept (default: .galley).")
    Path data = Path.of(".galley");

    @Option(
            names = "--port",
            paramLabel = "N",
            converter = PortNumber.class,
            description = "The port of the API (default: 8080).")
    int port = 8080;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] args) {
        System.exit(new CommandLine(new LauncherCommand())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, words) -> {
                    System.err.println("galley: " + mistake.getMessage() + ". Try: galley up --help");
                    return CommandLine.ExitCode.USAGE;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws InterruptedException {
        try {
            new LocalSystem(Path.of(System.getProperty("galley.home", ".")), System.out).run(data, port, demo);
            return CommandLine.ExitCode.OK;
        } catch (LaunchFailure e) {
            System.err.println("galley: " + e.getMessage());
        } catch (IOException | UncheckedIOException e) {
            System.err.println("galley: Cannot use the data folder " + data + ": " + e);
        }
        return CommandLine.ExitCode.SOFTWARE;
    }

    static final class PortNumber implements CommandLine.ITypeConverter<Integer> {

        @Override
        public Integer convert(String text) {
            int number = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
            if (number < 1 || number > 65_535) {
                throw new TypeConversionException("'" + text + "' is not a number from 1 to 65535");
            }
            return number;
        }
    }
}
