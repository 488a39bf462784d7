package dev.galley.watermark.internal.pdf.content;

import dev.galley.watermark.internal.pdf.read.CharacterKinds;
import java.util.Arrays;

/**
 * Looks for the end of an inline image's data, which has no stated length. Binary data may spell {@code EI} by chance,
 * so the operator counts only when white space and some plain text follow it.
 */
final class InlineImageScanner {

    private static final int EI = 'E' << 8 | 'I';
    private static final int LOOKAHEAD = 10;

    private final byte[] overrun = new byte[LOOKAHEAD];
    private int overrunLength = -1;
    private int recent;
    private boolean binary;

    boolean endsWith(byte data) {
        boolean text = data >= ' ' || data == '\n' || data == '\r' || data == '\t';
        binary |= !text;
        if (!text) {
            overrunLength = -1;
        } else if (mayHaveEnded()) {
            overrun[overrunLength++] = data;
        } else if ((recent & 0xffff) == EI && data <= ' ' && (binary || standsAlone())) {
            overrunLength = 0;
        }
        recent = recent << 8 | (data & 0xff);
        return overrunLength == LOOKAHEAD;
    }

    /** In ASCII-encoded data, a line may end with those two letters. */
    private boolean standsAlone() {
        int before = recent >> 16 & 0xff;
        return before == '>' || CharacterKinds.kind(before) == CharacterKinds.WHITE;
    }

    boolean mayHaveEnded() {
        return overrunLength >= 0;
    }

    /** What was read past the end to be sure of it. */
    byte[] overrun() {
        return Arrays.copyOf(overrun, overrunLength);
    }
}
