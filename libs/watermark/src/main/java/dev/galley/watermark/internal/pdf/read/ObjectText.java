package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.ByteSink;
import java.util.Arrays;

/** An object as it is stored, which can be copied without being parsed. */
public final class ObjectText {

    byte[] bytes = {};
    int from;
    int to;
    long[] references = {};
    int referenceCount;
    long streamStart = -1;
    long streamLength;

    ObjectText() {}

    /** The value alone: for a stream, its dictionary. */
    public void copyValueTo(ByteSink sink) {
        sink.accept(bytes, from, to);
    }

    public boolean isStream() {
        return streamStart >= 0;
    }

    public int referenceCount() {
        return referenceCount;
    }

    public long referredNumber(int index) {
        return references[2 * index];
    }

    public long referredGeneration(int index) {
        return references[2 * index + 1];
    }

    void keepOnlyOwnBytes() {
        bytes = Arrays.copyOfRange(bytes, from, to);
        from = 0;
        to = bytes.length;
    }

    void addReference(long number, long generation) {
        if (2 * referenceCount == references.length) {
            references = Arrays.copyOf(references, Math.max(4, 4 * references.length));
        }
        references[2 * referenceCount] = number;
        references[2 * referenceCount++ + 1] = generation;
    }
}
