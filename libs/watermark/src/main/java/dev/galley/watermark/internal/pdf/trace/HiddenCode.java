package dev.galley.watermark.internal.pdf.trace;

import dev.galley.watermark.internal.input.TraceCode;
import dev.galley.watermark.internal.pdf.draw.ContentBuilder;
import dev.galley.watermark.internal.pdf.read.PageBox;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * A trace code as the corners of one white polygon, two millimetres tall, beneath a page's content. Programs that
 * rewrite a PDF drop invisible text and unknown keys, but they keep what is painted.
 *
 * <p>The first three corners span the polygon's box, and the others are measured against them, so moving, rotating or
 * scaling the page changes nothing. Each of the other corners encodes five bits in its height: ten corners for the code
 * and six for a checksum. They alternate between a lower and an upper band, so that no three are in line and no program
 * merges them.
 *
 * <p>Copies that have been sent must stay traceable: this layout may be extended, never changed.
 */
public final class HiddenCode {

    public static final int WHITE = 0xffffff;

    private static final int SYMBOLS = TraceCode.SYMBOLS + 6;
    static final int CORNERS = 3 + SYMBOLS;

    private static final int COLUMN = 3;
    private static final int WIDTH = COLUMN * (SYMBOLS + 1);
    private static final int HEIGHT = 72;
    private static final int LOWER_BAND = 2;
    private static final int UPPER_BAND = 38;
    private static final double TOLERANCE = 0.4;

    /** In points, on a page of ordinary size. */
    private static final double UNIT = 0.08;

    /** Cairo rounds to 1/256 of a point. */
    private static final double SMALLEST_UNIT = 1.0 / 64;

    /** Draw keeps hundredths of a millimetre, and its older versions write tenths of a point. */
    private static final int ENLARGEMENT = 12;

    private HiddenCode() {}

    /**
     * The operators that paint the polygon twice: at its own size, and enlarged but clipped to that size. LibreOffice
     * Draw rounds corners too coarsely for the first, and ignores the clip. Programs that apply the clip keep the first.
     */
    public static String content(String code) {
        String polygon = path(code) + "f\n";
        return new ContentBuilder()
                .add("/Artifact BMC\n" + polygon)
                .add("re W n", 0, 0, WIDTH, HEIGHT)
                .add("cm", ENLARGEMENT, 0, 0, ENLARGEMENT, 0, 0)
                .add(polygon + "EMC\n")
                .toString();
    }

    private static String path(String code) {
        ContentBuilder path =
                new ContentBuilder().add("m", 0, 0).add("l", WIDTH, 0).add("l", WIDTH, HEIGHT);
        int[] symbols = withChecksum(TraceCode.symbols(code));
        for (int i = 0; i < SYMBOLS; i++) {
            path.add("l", column(i), band(i) + symbols[i]);
        }
        return path.add("h ").toString();
    }

    /**
     * Puts the polygon well inside the page, where cropping the margins spares it. Its place and scale go in coarse
     * steps, so that pages of nearly one size share them.
     */
    public static AffineTransform toPage(PageBox page) {
        double scale = Math.scalb(1.0, Math.getExponent(Math.min(page.width(), page.height()) / 400));
        double step = 32 * scale;
        double x = step * Math.rint((page.x() + 0.25 * page.width()) / step);
        double y = step * Math.rint((page.y() + 0.6 * page.height()) / step);
        double unit = Math.max(UNIT * scale, SMALLEST_UNIT);
        return new AffineTransform(unit, 0, 0, unit, x, y);
    }

    /** The code that a path's corners encode, if they encode one. */
    static Optional<String> read(double[] xs, double[] ys) {
        AffineTransform toBox;
        try {
            toBox = new AffineTransform(
                            (xs[1] - xs[0]) / WIDTH,
                            (ys[1] - ys[0]) / WIDTH,
                            (xs[2] - xs[1]) / HEIGHT,
                            (ys[2] - ys[1]) / HEIGHT,
                            xs[0],
                            ys[0])
                    .createInverse();
        } catch (NoninvertibleTransformException flat) {
            return Optional.empty();
        }
        int[] symbols = new int[SYMBOLS];
        for (int i = 0; i < SYMBOLS; i++) {
            Point2D corner = toBox.transform(new Point2D.Double(xs[3 + i], ys[3 + i]), null);
            double height = corner.getY() - band(i);
            symbols[i] = (int) Math.round(height);
            if (symbols[i] >> 5 != 0 || corner.distance(column(i), band(i) + symbols[i]) > TOLERANCE) {
                return Optional.empty();
            }
        }
        return Arrays.equals(symbols, withChecksum(symbols))
                ? Optional.of(TraceCode.printed(symbols))
                : Optional.empty();
    }

    private static int[] withChecksum(int[] code) {
        int[] symbols = Arrays.copyOf(code, SYMBOLS);
        CRC32 checksum = new CRC32();
        for (int i = 0; i < TraceCode.SYMBOLS; i++) {
            checksum.update(symbols[i]);
        }
        for (int i = TraceCode.SYMBOLS; i < SYMBOLS; i++) {
            symbols[i] = (int) (checksum.getValue() >> (5 * (i - TraceCode.SYMBOLS))) & 31;
        }
        return symbols;
    }

    private static int column(int index) {
        return WIDTH - COLUMN * (index + 1);
    }

    private static int band(int index) {
        return index % 2 == 0 ? LOWER_BAND : UPPER_BAND;
    }
}
