package dev.galley.watermark.internal.pdf.read;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/** Finds the {@link COSName} for some bytes without allocating. Files use the same few names over and over. */
final class Names {

    /** Its fields are final, so threads may share it without a lock. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Known(byte[] bytes, COSName name) {}

    private static final int SLOT_BITS = 11;
    private static final int MAX_KNOWN_LENGTH = 32;
    private static final long BYTES_BETWEEN_CLEARINGS = 16 << 20;

    private static final @Nullable Known[] KNOWN = new Known[1 << SLOT_BITS];
    private static final AtomicLong BYTES_READ = new AtomicLong();

    private Names() {}

    static COSName of(byte[] bytes, int from, int to, int hash) {
        int slot = (hash * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
        Known known = KNOWN[slot];
        if (known != null && Arrays.equals(known.bytes(), 0, known.bytes().length, bytes, from, to)) {
            return known.name();
        }
        byte[] copy = Arrays.copyOfRange(bytes, from, to);
        COSName name = COSName.getPDFName(copy);
        if (copy.length <= MAX_KNOWN_LENGTH) {
            KNOWN[slot] = new Known(copy, name);
        }
        return name;
    }

    /**
     * PDFBox keeps every name that it has ever seen, so the files of strangers would fill the heap in time. Names are
     * compared by their bytes, and so can be forgotten while other threads use them.
     */
    @SuppressWarnings("deprecation")
    static void forgetAfter(long bytesRead) {
        if (BYTES_READ.addAndGet(bytesRead) > BYTES_BETWEEN_CLEARINGS) {
            BYTES_READ.set(0);
            COSName.clearResources();
        }
    }
}
