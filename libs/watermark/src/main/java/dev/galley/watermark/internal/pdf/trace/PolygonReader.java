package dev.galley.watermark.internal.pdf.trace;

import dev.galley.watermark.internal.pdf.content.ContentLexer;
import java.util.function.Consumer;

/** Tries every run of straight lines in a content stream as a {@link HiddenCode}. */
final class PolygonReader implements ContentLexer.OperatorListener, ContentLexer.NumberListener {

    private final Consumer<String> found;
    private final double[] xs = new double[HiddenCode.CORNERS];
    private final double[] ys = new double[HiddenCode.CORNERS];
    private int corners = HiddenCode.CORNERS;
    private double x;
    private double y;
    private double digits;
    private double divisor;
    private boolean negative;

    PolygonReader(Consumer<String> found) {
        this.found = found;
    }

    @Override
    public void character(byte character) {
        switch (character) {
            case ' ' -> endNumber();
            case '-', '+' -> negative = character == '-';
            case '.' -> divisor = 1;
            default -> {
                digits = 10 * digits + character - '0';
                divisor *= 10;
            }
        }
    }

    private void endNumber() {
        x = y;
        y = (negative ? -digits : digits) / Math.max(1, divisor);
        digits = 0;
        divisor = 0;
        negative = false;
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
