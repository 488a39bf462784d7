package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.ResourceBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's objects by number. The first entry for a number stands, so the newest revision is read first. */
final class ObjectTable {

    /** The most objects that a PDF may have (ISO 32000-1, annex C). */
    private static final int MAX_OBJECTS = 8_388_607;

    /** With room for files that leave gaps. */
    static final int MAX_NUMBER = 100_000_000;

    static final int MAX_GENERATION = 65_535;

    /** The table is made of blocks, so that a gap in the numbers takes little memory. */
    private static final int BLOCK = 64;

    private static final StoredObject FREE = StoredObject.atOffset(0, 0, -1);

    private final List<StoredObject> inUse = new ArrayList<>();
    private @Nullable StoredObject[] @Nullable [] blocks = new StoredObject[4][];
    private int highest;
    private int listed;

    static int checkedNumber(long number) {
        if (number < 0 || number > MAX_NUMBER) {
            throw ResourceBudget.limitExceeded("the PDF numbers its objects past the limit of " + MAX_NUMBER);
        }
        return (int) number;
    }

    void add(StoredObject object) {
        if (object.number() > 0 && putIfAbsent(object.number(), object)) {
            inUse.add(object);
            highest = Math.max(highest, object.number());
        }
    }

    void addFree(int number) {
        putIfAbsent(number, FREE);
    }

    /** Whether the number has an entry, even one that says it is free. */
    boolean lists(long number) {
        return entry(number) != null;
    }

    @Nullable
    StoredObject get(long number) {
        StoredObject object = entry(number);
        return object == null || object.number() == 0 ? null : object;
    }

    List<StoredObject> inUse() {
        return inUse;
    }

    int highest() {
        return highest;
    }

    private @Nullable StoredObject entry(long number) {
        @Nullable StoredObject[] block = number / BLOCK < blocks.length ? blocks[(int) (number / BLOCK)] : null;
        return block == null ? null : block[(int) (number % BLOCK)];
    }

    private boolean putIfAbsent(int number, StoredObject object) {
        if (lists(number)) {
            return false;
        }
        if (++listed > MAX_OBJECTS) {
            throw ResourceBudget.limitExceeded("the PDF has more objects than the limit of " + MAX_OBJECTS);
        }
        if (number / BLOCK >= blocks.length) {
            blocks = Arrays.copyOf(blocks, Math.max(2 * blocks.length, number / BLOCK + 1));
        }
        @Nullable StoredObject[] block = blocks[number / BLOCK];
        if (block == null) {
            block = new StoredObject[BLOCK];
            blocks[number / BLOCK] = block;
        }
        block[number % BLOCK] = object;
        return true;
    }
}
