package dev.galley.watermark.internal;

import static java.util.Objects.requireNonNull;

import dev.galley.watermark.RefusedException;
import dev.galley.watermark.RefusedException.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Tells the file's faults from the machine's. Parsers throw {@link IOException} for bad data and often swallow it, so
 * inside the engine a failure to read or write travels as an {@link UncheckedIOException}.
 */
public final class Faults {

    /** A piece of work on one file. */
    public interface Work<T> {
        T run() throws IOException;
    }

    private Faults() {}

    /** Runs work at the engine's door, where the machine's faults become checked again. */
    public static <T> T sorted(Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        } catch (OutOfMemoryError e) {
            throw Budget.pastMemory(e);
        }
    }

    /** Runs work on a file's contents, where any unforeseen failure means that they make no sense. */
    public static <T> T reading(FileType type, Work<T> work) {
        try {
            return work.run();
        } catch (RefusedException | UncheckedIOException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            String detail = e.getMessage() == null ? "" : " (" + firstWords(e.getMessage()) + ")";
            throw new RefusedException(Kind.DAMAGED, "the " + type + " is damaged and cannot be read" + detail, e);
        }
    }

    public static RefusedException cutShort(FileType type) {
        return new RefusedException(Kind.CUT_SHORT, "the " + type + " is cut short: its end is missing");
    }

    /** A parser's message may quote any amount of the file. */
    private static String firstWords(String message) {
        return message.substring(0, Math.min(message.length(), 120)).replaceAll("[^ -~]", "?");
    }
}
