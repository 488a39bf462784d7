package dev.galley.local.supervision;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The part of a program's log that its latest start wrote. */
record ProgramLog(Path file, long offset) {

    private static final long ROTATE_AT_BYTES = 20 << 20;
    private static final int MAX_CAUSE_LENGTH = 600;
    private static final Pattern STACK_FRAME = Pattern.compile("(?m)^\\s+(at |\\.\\.\\. \\d+ ).*\\R?");
    private static final Pattern ENTRY_START = Pattern.compile("\\R(?=\\S)");
    private static final Pattern MAVEN_FAILURE = Pattern.compile("\\[ERROR] Failed to execute goal");
    private static final Pattern ERROR_WORD = Pattern.compile("ERROR|FATAL|Error|Exception|[Ff]ailed");

    static ProgramLog fromNow(Path file) throws IOException {
        if (Files.exists(file) && Files.size(file) > ROTATE_AT_BYTES) {
            Files.move(file, file.resolveSibling(file.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
        }
        return new ProgramLog(file, Files.exists(file) ? Files.size(file) : 0);
    }

    /**
     * The line most likely to say why the program ended: the deepest cause, else Maven's summary, else the last error,
     * else the last line.
     */
    String cause() throws IOException {
        List<String> entries;
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(offset);
            String text =
                    STACK_FRAME.matcher(new String(in.readAllBytes(), UTF_8)).replaceAll("");
            entries = ENTRY_START
                    .splitAsStream(text)
                    .map(entry -> entry.replaceAll("\\s+", " ").strip())
                    .toList();
        }
        String cause = lastMatching(entries, Pattern.compile("^Caused by: "))
                .or(() -> lastMatching(entries, MAVEN_FAILURE))
                .or(() -> lastMatching(entries, ERROR_WORD))
                .or(() -> lastMatching(entries, Pattern.compile("\\S")))
                .orElse("it gave no reason")
                .replaceFirst("^Caused by: ", "")
                .replaceAll("\\b([a-z]\\w*\\.)+\\w*(Exception|Error): ", "");
        return cause.length() > MAX_CAUSE_LENGTH ? cause.substring(0, MAX_CAUSE_LENGTH) + "..." : cause;
    }

    private static Optional<String> lastMatching(List<String> entries, Pattern pattern) {
        return entries.stream().filter(pattern.asPredicate()).reduce((earlier, later) -> later);
    }
}
