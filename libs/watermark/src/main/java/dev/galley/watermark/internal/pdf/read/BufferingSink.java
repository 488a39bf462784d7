package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.ByteSink;
import dev.galley.watermark.internal.io.ResourceBudget;
import java.io.ByteArrayOutputStream;

/** Collects a stream that is needed in one piece. */
class BufferingSink implements ByteSink {

    private static final int LIMIT = 32 << 20;

    private final ByteArrayOutputStream all = new ByteArrayOutputStream();

    @Override
    public void accept(byte[] bytes, int from, int to) {
        if (all.size() + to - from > LIMIT) {
            throw ResourceBudget.limitExceeded(
                    "an index or metadata stream unpacks to more than the decompressed size limit of 32 MB");
        }
        all.write(bytes, from, to - from);
    }

    byte[] bytes() {
        return all.toByteArray();
    }
}
