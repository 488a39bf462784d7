package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.ByteSink;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** The ASCII85Decode filter (ISO 32000-1, 7.4.3). PDFBox's reads a byte a call, which would double the engine's time. */
final class Ascii85Filter implements ByteSink {

    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final int[] DIGITS = IntStream.range(0, 256)
            .map(code -> code >= '!' && code <= 'u' ? code - '!' : -1)
            .toArray();

    private final byte[] out;
    private final ByteSink next;
    private int filled;
    private int group;
    private int digits;
    private boolean ended;

    Ascii85Filter(byte[] buffer, ByteSink next) {
        this.out = buffer;
        this.next = next;
    }

    @Override
    public void accept(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && !ended) {
            int groups =
                    digits == 0 ? wholeGroups(bytes, at, Math.min((to - at) / 5, (out.length - filled) / 4 - 1)) : 0;
            at += 5 * groups;
            if (at < to) {
                decodeCharacter(bytes[at++]);
            }
            if (filled > out.length - 4) {
                flush();
            }
        }
    }

    /** Decodes groups of five digits up to the first with anything else in it, and returns how many. */
    private int wholeGroups(byte[] bytes, int from, int maxGroups) {
        int count = 0;
        for (; count < maxGroups; count++) {
            int at = from + 5 * count;
            int a = DIGITS[bytes[at] & 0xff];
            int b = DIGITS[bytes[at + 1] & 0xff];
            int c = DIGITS[bytes[at + 2] & 0xff];
            int d = DIGITS[bytes[at + 3] & 0xff];
            int e = DIGITS[bytes[at + 4] & 0xff];
            if ((a | b | c | d | e) < 0) {
                break;
            }
            INT.set(out, filled + 4 * count, (((a * 85 + b) * 85 + c) * 85 + d) * 85 + e);
        }
        filled += 4 * count;
        return count;
    }

    private void decodeCharacter(byte character) {
        int digit = DIGITS[character & 0xff];
        ended = character == '~';
        if (digit >= 0) {
            group = group * 85 + digit;
            digits++;
        }
        if (digits == 5 || character == 'z') {
            INT.set(out, filled, group);
            filled += 4;
            group = 0;
            digits = 0;
        }
    }

    private void flush() {
        next.accept(out, 0, filled);
        filled = 0;
    }

    /** A last group of fewer digits stands for one byte less than it has digits. */
    @Override
    public void end() {
        if (digits > 1) {
            int padding = 5 - digits;
            for (int i = 0; i < padding; i++) {
                decodeCharacter((byte) 'u');
            }
            filled -= padding;
        }
        flush();
        next.end();
    }
}
