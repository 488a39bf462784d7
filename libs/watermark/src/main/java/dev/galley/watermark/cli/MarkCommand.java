package dev.galley.watermark.cli;

import dev.galley.watermark.Mark;
import dev.galley.watermark.Settings;
import dev.galley.watermark.SignaturePolicy;
import dev.galley.watermark.Watermarker;
import dev.galley.watermark.internal.text.Fonts;
import dev.galley.watermark.internal.text.TextShaper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.logging.LogManager;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Marks files with the engine alone. */
@Command(
        name = "galley mark",
        sortOptions = false,
        customSynopsis = "galley mark --text TEXT [OPTION]... --out DIR FILE...",
        description =
                "Marks PDF, JPEG, PNG, TIFF, WebP, GIF and BMP files, keeping their names. A WebP becomes a JPEG or a PNG.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:Every file was marked.", "1:A file was not; the others still were.", "2:A bad option."})
public final class MarkCommand implements Callable<Integer> {

    @Mixin
    MarkOptions mark = new MarkOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "Where the marked files go. Made if needed.")
    Path folder = Path.of("");

    @Option(names = "--fonts", paramLabel = "DIR", description = "More fonts, tried before the system's.")
    @Nullable
    Path fonts;

    @Option(names = "--refuse-signed", description = "Refuse a signed PDF instead of removing its signature.")
    boolean refuseSigned;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The files to mark. They are never changed.")
    List<Path> files = new ArrayList<>();

    private final BatchReport report;

    private MarkCommand(BatchReport report) {
        this.report = report;
    }

    public static void main(String[] arguments) throws InterruptedException {
        System.setProperty("java.awt.headless", "true");
        // Otherwise picocli loads the classes of every type that it can convert, and looks for Groovy.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        // PDFBox logs each fault that it works around; the report says what matters.
        LogManager.getLogManager().reset();
        Thread fontLoader = new Thread(MarkCommand::loadFonts);
        fontLoader.start();
        int status = run(new CommandLine(new MarkCommand(BatchReport.toTerminal())), arguments);
        // Java deletes its temporary copy of a font at exit only if the font has been loaded.
        fontLoader.join();
        System.exit(status);
    }

    /** Takes about as long as reading the options, and so is done meanwhile. */
    private static void loadFonts() {
        try {
            new TextShaper(new Fonts(null)).shape("a");
        } catch (UncheckedIOException noFonts) {
            // Marking meets the same fault, and reports it.
        }
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(
                new CommandLine(new MarkCommand(new BatchReport(out, err, false)))
                        .setOut(out)
                        .setErr(err),
                arguments);
    }

    private static int run(CommandLine command, String[] arguments) {
        return command.setExpandAtFiles(false)
                .setParameterExceptionHandler((failure, any) -> badOption(command, failure))
                .setExecutionExceptionHandler((failure, any, parsed) -> {
                    if (failure instanceof IllegalArgumentException) {
                        return badOption(command, failure);
                    }
                    throw failure;
                })
                .execute(arguments);
    }

    private static int badOption(CommandLine command, Exception failure) {
        command.getErr().println("galley mark: " + failure.getMessage() + " (see galley mark --help)");
        return CommandLine.ExitCode.USAGE;
    }

    @Override
    public Integer call() throws InterruptedException {
        Function<Path, Mark> marks = mark.marks();
        Watermarker engine = new Watermarker(Settings.DEFAULTS
                .withFontFolder(fonts)
                .withSignatures(refuseSigned ? SignaturePolicy.REFUSE : SignaturePolicy.REMOVE));
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot make the output folder: " + Batch.describe(e), e);
        }
        return new Batch(engine, marks, folder, report).mark(files) ? 0 : 1;
    }
}
