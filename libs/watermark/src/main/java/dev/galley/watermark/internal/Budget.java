package dev.galley.watermark.internal;

import dev.galley.watermark.Limits;
import dev.galley.watermark.RefusedException;
import dev.galley.watermark.RefusedException.Kind;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Holds the work on one file to the limits. */
public final class Budget {

    private static final long MEGABYTE = 1 << 20;

    private final Limits limits;
    private final long started = System.nanoTime();
    private final long nanosAllowed;
    private long decompressed;

    Budget(Limits limits) {
        this.limits = limits;
        this.nanosAllowed = TimeUnit.NANOSECONDS.convert(limits.time());
    }

    public void checkTime() {
        if (System.nanoTime() - started > nanosAllowed) {
            long millis = limits.time().toMillis();
            throw past("the file takes longer than the time limit of "
                    + (millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms"));
        }
    }

    void checkFileSize(long bytes) {
        if (bytes > limits.fileBytes()) {
            throw past("the file is larger than the file size limit of " + size(limits.fileBytes()));
        }
    }

    public void checkPages(int pages) {
        if (pages > limits.pages()) {
            throw past("the file has more pages than the limit of " + count(limits.pages()) + " pages");
        }
    }

    public void checkPixels(long pixels) {
        if (pixels > limits.imagePixels()) {
            throw past("the image has more pixels than the limit of " + count(limits.imagePixels()) + " pixels");
        }
        if (pixels > Runtime.getRuntime().maxMemory()) {
            throw pastMemory(null);
        }
    }

    public void spendDecompressed(long bytes) {
        decompressed += bytes;
        if (decompressed > limits.decompressedBytes()) {
            throw past(
                    "the file unpacks to more than the decompressed size limit of " + size(limits.decompressedBytes()));
        }
        checkTime();
    }

    public long decompressed() {
        return decompressed;
    }

    /** The cause tells the caller that the heap did run out, which may be another thread's doing. */
    public static RefusedException pastMemory(@Nullable OutOfMemoryError cause) {
        String heap = Runtime.getRuntime().maxMemory() / MEGABYTE + " MB (the Java heap)";
        return new RefusedException(Kind.PAST_LIMIT, "the file needs more than the memory limit of " + heap, cause);
    }

    public static RefusedException past(String reason) {
        return new RefusedException(Kind.PAST_LIMIT, reason);
    }

    private static String size(long bytes) {
        return bytes % MEGABYTE == 0 ? count(bytes / MEGABYTE) + " MB" : count(bytes) + " bytes";
    }

    private static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
