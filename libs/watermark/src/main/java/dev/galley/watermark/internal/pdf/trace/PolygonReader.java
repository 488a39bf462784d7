package dev.galley.watermark.internal.pdf.trace;

import dev.galley.watermark.internal.pdf.content.ContentLexer;
import java.util.function.Consumer;

/** Tries every run of straight lines in a content stream as a {@link HiddenCode}. */
final class PolygonReader implements ContentLexer.Listener {

    private final Consumer<String> found;
    private final double[] xs = new double[HiddenCode.CORNERS];
    private final double[] ys = new double[HiddenCode.CORNERS];
    private int corners = HiddenCode.CORNERS;
    private double x;
    private double y;

    PolygonReader(Consumer<String> found) {
        this.found = found;
    }

    @Override
    public void number(byte[] digits, int length) {
        double value = 0;
        double divisor = 0;
        for (int i = 0; i < length; i++) {
            if (digits[i] == '.') {
                divisor = 1;
            } else if (digits[i] >= '0') {
                value = 10 * value + digits[i] - '0';
                divisor *= 10;
            }
        }
        x = y;
        y = (digits[0] == '-' ? -value : value) / Math.max(1, divisor);
    }

    @Override
    public void operator(int packed) {
        if (packed == 'm') {
            corners = 0;
        } else if (packed != 'l') {
            corners = HiddenCode.CORNERS;
        }
        if (corners < HiddenCode.CORNERS) {
            xs[corners] = x;
            ys[corners] = y;
            if (++corners == HiddenCode.CORNERS) {
                HiddenCode.read(xs, ys).ifPresent(found);
            }
        }
    }
}
