package dev.galley.watermark.internal.io;

import dev.galley.watermark.Limits;
import dev.galley.watermark.RefusedException;
import dev.galley.watermark.RefusedException.Kind;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Tracks the time and the decompressed bytes that one file has used, and refuses the file when it exceeds a limit. */
public final class ResourceBudget {

    private static final long MEGABYTE = 1 << 20;

    private final Limits limits;
    private final long started = System.nanoTime();
    private final long nanosAllowed;
    private long decompressed;

    ResourceBudget(Limits limits) {
        this.limits = limits;
        this.nanosAllowed = TimeUnit.NANOSECONDS.convert(limits.time());
    }

    public void checkTime() {
        if (System.nanoTime() - started > nanosAllowed) {
            long millis = limits.time().toMillis();
            throw limitExceeded("the file takes longer than the time limit of "
                    + (millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms"));
        }
    }

    void checkFileSize(long bytes) {
        if (bytes > limits.fileBytes()) {
            throw limitExceeded("the file is larger than the file size limit of " + formatSize(limits.fileBytes()));
        }
    }

    public void checkPages(int pages) {
        if (pages > limits.pages()) {
            throw limitExceeded("the file has more pages than the limit of " + formatCount(limits.pages()) + " pages");
        }
    }

    public void checkPixels(long pixels) {
        if (pixels > limits.imagePixels()) {
            throw limitExceeded(
                    "the image has more pixels than the limit of " + formatCount(limits.imagePixels()) + " pixels");
        }
        if (pixels > Runtime.getRuntime().maxMemory()) {
            throw memoryExceeded(null);
        }
    }

    public void spendDecompressed(long bytes) {
        decompressed += bytes;
        if (decompressed > limits.decompressedBytes()) {
            throw limitExceeded("the file unpacks to more than the decompressed size limit of "
                    + formatSize(limits.decompressedBytes()));
        }
        checkTime();
    }

    public boolean allowsDecompressing(long bytes) {
        return bytes <= limits.decompressedBytes() - decompressed;
    }

    public long decompressed() {
        return decompressed;
    }

    /** With a cause, the caller knows that the heap really ran out, which another thread may have brought about. */
    public static RefusedException memoryExceeded(@Nullable OutOfMemoryError cause) {
        String heap = Runtime.getRuntime().maxMemory() / MEGABYTE + " MB (the Java heap)";
        return new RefusedException(Kind.PAST_LIMIT, "the file needs more than the memory limit of " + heap, cause);
    }

    public static RefusedException limitExceeded(String reason) {
        return new RefusedException(Kind.PAST_LIMIT, reason);
    }

    private static String formatSize(long bytes) {
        return bytes % MEGABYTE == 0 ? formatCount(bytes / MEGABYTE) + " MB" : formatCount(bytes) + " bytes";
    }

    private static String formatCount(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
