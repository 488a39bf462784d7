package dev.galley.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "galley verify",
        description = "Checks an exported article history, offline.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:the history is intact",
            "1:an entry is altered, missing or reordered",
            "2:the file cannot be read"
        })
final class VerifyCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE", description = "What GET /api/v1/articles/{id}/history/export answered.")
    private Path file = Path.of("");

    @Option(
            names = "--head",
            paramLabel = "HASH",
            description = "The historyHead of an event. Only this shows up a history that was rewritten whole.")
    private @Nullable String witnessedHead;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    private final PrintWriter out;

    VerifyCommand(PrintWriter out) {
        this.out = out;
    }

    public static void main(String... arguments) {
        CommandLine command = new CommandLine(new VerifyCommand(new PrintWriter(System.out, true, UTF_8)));
        System.exit(command.setExpandAtFiles(false).execute(arguments));
    }

    @Override
    public Integer call() {
        ExportedHistory history;
        try {
            history = HistoryFile.read(file);
        } catch (IOException e) {
            out.println("Cannot verify " + file + ": " + e.getMessage());
            return 2;
        }
        Optional<String> fault = history.firstFault()
                .or(() -> Optional.ofNullable(witnessedHead)
                        .filter(head -> !history.passesThrough(head))
                        .map(head -> "No entry has the hash " + head + ": the history was rewritten or cut short."));
        out.println(fault.orElse("The history is intact: " + history.length() + " entries, head " + history.head()));
        return fault.isPresent() ? 1 : 0;
    }
}
