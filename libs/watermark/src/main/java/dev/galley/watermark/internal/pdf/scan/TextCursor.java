package dev.galley.watermark.internal.pdf.scan;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSString;

/**
 * Follows the text matrix (ISO 32000-1, 9.4.2). It loads no font, so the height of a line is right and its length is a
 * guess.
 */
final class TextCursor {

    private static final double EMS_PER_BYTE = 0.52;
    private static final double DESCENT = 0.25;
    private static final double HEIGHT = 1.1;

    private AffineTransform line = new AffineTransform();
    private double advanced;

    void moveTo(AffineTransform matrix) {
        line = matrix;
        advanced = 0;
    }

    void moveBy(double x, double y) {
        line.translate(x, y);
        advanced = 0;
    }

    /** From a box that {@link #show} returns to user space. */
    AffineTransform matrix() {
        return line;
    }

    /** Moves past a string, or an array of strings and gaps, and returns its box. That of spaces is empty. */
    Rectangle2D show(COSBase text, double size) {
        double start = advanced;
        boolean blank = true;
        for (COSBase part : text instanceof COSArray array ? array : List.of(text)) {
            if (part instanceof COSString string) {
                byte[] codes = string.getBytes();
                advanced += codes.length * EMS_PER_BYTE * size;
                blank &= IntStream.range(0, codes.length).allMatch(i -> codes[i] == ' ');
            } else if (part instanceof COSNumber gap) {
                advanced -= gap.floatValue() / 1000 * size;
            }
        }
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(start, -DESCENT * size, blank ? start : advanced, (HEIGHT - DESCENT) * size);
        return box;
    }
}
