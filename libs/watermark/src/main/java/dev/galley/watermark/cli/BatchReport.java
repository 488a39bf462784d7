package dev.galley.watermark.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Help.Ansi;

/** Prints a batch's progress: a line for each refusal and note, a progress line, and a count at the end. */
final class BatchReport {

    private static final String ERASE_LINE = "\r\u001b[K";
    private static final int FILES_PER_LOGGED_LINE = 25;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private int total;
    private int done;
    private int marked;

    BatchReport(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    static BatchReport toTerminal() {
        return new BatchReport(
                new PrintWriter(System.out, true, Charset.defaultCharset()),
                new PrintWriter(System.err, true, Charset.defaultCharset()),
                Ansi.AUTO.enabled());
    }

    synchronized void begin(int files) {
        total = files;
    }

    synchronized void marked(Path file, List<String> notes) {
        marked++;
        notes.forEach(note -> printLine(out, file + ": note: " + note));
        advance();
    }

    synchronized void failed(Path file, String reason) {
        printLine(err, file + ": " + reason);
        advance();
    }

    /** Prints the count, and returns whether every file was marked. */
    synchronized boolean end(Path folder) {
        printLine(out, "Marked " + marked + " of " + total + (total == 1 ? " file" : " files") + " into " + folder);
        return marked == total;
    }

    private void advance() {
        done++;
        String progress = "Marking: " + done + "/" + total;
        if (terminal && total > 1) {
            err.print(ERASE_LINE + progress);
            err.flush();
        } else if (done % FILES_PER_LOGGED_LINE == 0) {
            err.println(progress);
        }
    }

    private void printLine(PrintWriter stream, String text) {
        if (terminal) {
            err.print(ERASE_LINE);
            err.flush();
        }
        stream.println(text);
    }
}
