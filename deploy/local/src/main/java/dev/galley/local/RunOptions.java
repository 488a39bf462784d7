package dev.galley.local;

import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that {@code galley up} and {@code galley dev} share. */
final class RunOptions {

    @Option(names = "--demo", description = "Add sample users, and take a sample article through the whole flow.")
    boolean demo;

    @Option(names = "--data", paramLabel = "DIR", description = "Where all data is kept (default: .galley).")
    Path data = Path.of(".galley");

    @Option(
            names = "--port",
            paramLabel = "N",
            converter = PortParser.class,
            description = "The port of the API (default: 8080).")
    int port = 8080;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    static final class PortParser implements CommandLine.ITypeConverter<Integer> {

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
