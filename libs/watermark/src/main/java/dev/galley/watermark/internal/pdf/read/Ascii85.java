package dev.galley.watermark.internal.pdf.read;

/** The ASCII85Decode filter (ISO 32000-1, 7.4.3). PDFBox's reads a byte a call, which would double the engine's time. */
final class Ascii85 implements ByteSink {

    private final byte[] out;
    private final ByteSink next;
    private int group;
    private int digits;
    private boolean ended;

    Ascii85(byte[] buffer, ByteSink next) {
        this.out = buffer;
        this.next = next;
    }

    @Override
    public void accept(byte[] bytes, int from, int to) {
        int filled = 0;
        int at = from;
        while (at < to && !ended) {
            if (digits == 0 && at + 5 <= to && areDigits(bytes, at)) {
                int sum = (((bytes[at] * 85 + bytes[at + 1]) * 85 + bytes[at + 2]) * 85 + bytes[at + 3]) * 85
                        + bytes[at + 4];
                filled = put(sum - '!' * (85 * 85 * 85 * 85 + 85 * 85 * 85 + 85 * 85 + 85 + 1), filled);
                at += 5;
            } else {
                filled = take(bytes[at++], filled);
            }
            if (filled > out.length - 4) {
                next.accept(out, 0, filled);
                filled = 0;
            }
        }
        next.accept(out, 0, filled);
    }

    private static boolean areDigits(byte[] bytes, int at) {
        int outside = 0;
        for (int i = 0; i < 5; i++) {
            outside |= (bytes[at + i] - '!') | ('u' - bytes[at + i]);
        }
        return outside >= 0;
    }

    private int take(byte character, int filled) {
        ended = character == '~';
        if (character == 'z') {
            return put(0, filled);
        }
        if (character < '!' || character > 'u') {
            return filled;
        }
        group = group * 85 + character - '!';
        if (++digits < 5) {
            return filled;
        }
        int whole = group;
        group = 0;
        digits = 0;
        return put(whole, filled);
    }

    private int put(int value, int filled) {
        out[filled] = (byte) (value >> 24);
        out[filled + 1] = (byte) (value >> 16);
        out[filled + 2] = (byte) (value >> 8);
        out[filled + 3] = (byte) value;
        return filled + 4;
    }

    @Override
    public void end() {
        if (digits > 1) {
            for (int i = digits; i < 5; i++) {
                group = group * 85 + 84;
            }
            put(group, 0);
            next.accept(out, 0, digits - 1);
        }
        next.end();
    }
}
