package dev.galley.watermark.internal.pdf.draw;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/** Builds a content stream. */
public final class ContentBuilder {

    private static final int SCALE = 10_000;

    private final StringBuilder text = new StringBuilder();

    public ContentBuilder add(String operators) {
        text.append(operators);
        return this;
    }

    /** Operands with at most four decimals, then an operator. */
    public ContentBuilder add(String operator, double... operands) {
        for (double operand : operands) {
            long scaled = Math.round(Math.abs(operand) * SCALE);
            text.append(operand < 0 && scaled > 0 ? "-" : "").append(scaled / SCALE);
            long fraction = scaled % SCALE;
            if (fraction > 0) {
                text.append('.');
                for (int unit = SCALE / 10; fraction > 0; unit /= 10) {
                    text.append(fraction / unit);
                    fraction %= unit;
                }
            }
            text.append(' ');
        }
        text.append(operator).append('\n');
        return this;
    }

    public ContentBuilder add(String operator, AffineTransform transform) {
        double[] matrix = new double[6];
        transform.getMatrix(matrix);
        return add(operator, matrix);
    }

    /** Keeps what follows, up to {@code EMC}, out of the document's logical structure (ISO 32000-1, 14.8.2.2). */
    public ContentBuilder beginWatermark() {
        return add("/Artifact<</Type/Pagination/Subtype/Watermark>>BDC\n");
    }

    public ContentBuilder rectangle(Rectangle2D area) {
        return add("re", area.getX(), area.getY(), area.getWidth(), area.getHeight());
    }

    ContentBuilder color(String operator, int rgb) {
        return add(operator, (rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0);
    }

    /** Moves the origin. */
    ContentBuilder move(double x, double y) {
        return add("cm", 1, 0, 0, 1, x, y);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
