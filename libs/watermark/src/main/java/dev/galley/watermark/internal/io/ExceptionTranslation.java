package dev.galley.watermark.internal.io;

import static java.util.Objects.requireNonNull;

import dev.galley.watermark.RefusedException;
import dev.galley.watermark.RefusedException.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Keeps a damaged file apart from a failure of the machine. Parsers throw {@link IOException} for bad data and often
 * swallow it, so inside the engine a real failure to read or write is an {@link UncheckedIOException}.
 */
public final class ExceptionTranslation {

    /** A piece of work on one file. */
    public interface Work<T> {
        T run() throws IOException;
    }

    private ExceptionTranslation() {}

    /** Runs a public method's work. An I/O failure becomes checked again, and a full heap becomes a refusal. */
    public static <T> T atApiBoundary(Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        } catch (OutOfMemoryError e) {
            throw ResourceBudget.memoryExceeded(e);
        }
    }

    /** Runs work that parses a file. Any unforeseen exception is reported as a damaged file. */
    public static <T> T whileParsing(FileType type, Work<T> work) {
        try {
            return work.run();
        } catch (RefusedException | UncheckedIOException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            String detail = e.getMessage() == null ? "" : " (" + abbreviate(e.getMessage()) + ")";
            throw new RefusedException(Kind.DAMAGED, "the " + type + " is damaged and cannot be read" + detail, e);
        }
    }

    /** A parser's message may quote any amount of the file. */
    private static String abbreviate(String message) {
        return message.substring(0, Math.min(message.length(), 120)).replaceAll("[^ -~]", "?");
    }
}
