package dev.galley.watermark.internal.pdf.read;

import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSObjectKey;
import org.jspecify.annotations.Nullable;

/** One of a file's indirect objects: where it is, and what has been read of it. */
public final class StoredObject {

    private final int number;
    private final int generation;
    private final int container;

    /** In the file, or in the decoded object stream once that has been opened. Negative while unknown. */
    long offset;

    int index;
    boolean isContainer;
    boolean loading;

    @Nullable
    COSBase value;

    @Nullable
    ObjectText text;

    private StoredObject(int number, int generation, int container, long offset) {
        this.number = number;
        this.generation = generation;
        this.container = container;
        this.offset = offset;
    }

    static StoredObject atOffset(int number, int generation, long offset) {
        return new StoredObject(number, generation, 0, offset);
    }

    static StoredObject inObjectStream(int number, int container) {
        return new StoredObject(number, 0, container, -1);
    }

    public int number() {
        return number;
    }

    public int generation() {
        return generation;
    }

    COSObjectKey key() {
        return new COSObjectKey(number, generation);
    }

    /** The number of its object stream, or 0 if it is in none. */
    public int container() {
        return container;
    }

    /** Its place among the members of its object stream. */
    public int index() {
        return index;
    }

    /** Forgets what was read, and with it any change. */
    public void release() {
        value = null;
        text = null;
    }
}
