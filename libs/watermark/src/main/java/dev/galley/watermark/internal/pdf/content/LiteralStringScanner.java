package dev.galley.watermark.internal.pdf.content;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Finds the end of a string in parentheses. Strings are most of a page of text, so it looks at eight bytes a time. */
final class LiteralStringScanner {

    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;

    private int depth;
    private boolean escaped;

    void open() {
        depth = 1;
    }

    /** The parentheses that are still open. */
    int depth() {
        return depth;
    }

    /** Reads up to the end of the string or of the chunk, and returns where it stopped. */
    int skip(byte[] bytes, int from, int to) {
        int at = escaped ? from + 1 : from;
        while (depth > 0 && at < to) {
            at = nextSpecial(bytes, at, to);
            switch (bytes[at++]) {
                case '\\' -> at++;
                case '(' -> depth++;
                case ')' -> depth--;
                default -> {}
            }
        }
        escaped = at > to;
        return Math.min(at, to);
    }

    /** The next parenthesis or backslash, or else some place before it and before the chunk's end. */
    private static int nextSpecial(byte[] bytes, int from, int to) {
        int at = from;
        for (; at + Long.BYTES < to; at += Long.BYTES) {
            long eight = (long) LONG.get(bytes, at);
            long found = zeroBytes((eight | ONES) ^ (')' * ONES)) | zeroBytes(eight ^ ('\\' * ONES));
            if (found != 0) {
                return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
            }
        }
        return at;
    }

    /** The top bit of the lowest zero byte is set, and none below it. */
    private static long zeroBytes(long eight) {
        return (eight - ONES) & ~eight & (ONES << 7);
    }
}
