package dev.galley.watermark.internal.pdf.draw;

import dev.galley.watermark.internal.cache.BoundedCache;
import dev.galley.watermark.internal.layout.MarkStyle;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.text.Glyph;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.List;

/**
 * Renders glyphs as Type 3 procedures. Colour and opacity are set inside each glyph, because viewers differ on what a
 * coloured Type 3 glyph inherits.
 */
public record GlyphRenderer(MarkStyle style, ColorMode colorMode) {

    /** With no transparency, fainter text than this is drawn as an outline, so that the page shows through it. */
    private static final double MIN_SOLID_OPACITY = 0.75;

    private static final int OUTLINE_WIDTH = 12;

    private record CacheKey(Glyph glyph, GlyphRenderer glyphRenderer) {}

    private static final BoundedCache<CacheKey, NewStream> PROCEDURES = new BoundedCache<>(4096);

    /** The glyph's procedure in a Type 3 font (ISO 32000-1, 9.6.5). */
    NewStream procedure(Glyph glyph) {
        return PROCEDURES.get(new CacheKey(glyph, this), key -> NewStream.compressed("", paint(glyph)));
    }

    String resources() {
        return colorMode.resources(style.opacity());
    }

    private String paint(Glyph glyph) {
        ContentBuilder procedure = new ContentBuilder().add("d0", glyph.advance(), 0);
        Shape outline = glyph.outline();
        if (outline == null || glyph.bounds().isEmpty()) {
            return procedure.toString();
        }
        String path = path(outline);
        procedure.add(colorMode.hasTransparency() ? "/A gs " : "").add(colorMode.isCalibrated() ? "/C cs/C CS " : "");
        String stroking = colorMode.isCalibrated() ? "SC" : "RG";
        boolean hollow = !colorMode.hasTransparency() && style.opacity() < MIN_SOLID_OPACITY;

        color(procedure, style.haloRgb(), stroking);
        procedure
                .add("w 1 j", hollow ? 2 * OUTLINE_WIDTH : style.haloWidth())
                .add(path)
                .add("S\n");
        if (hollow) {
            color(procedure, style.rgb(), stroking);
            return procedure.add("w", OUTLINE_WIDTH).add(path).add("S").toString();
        }
        color(procedure, style.rgb(), colorMode.isCalibrated() ? "sc" : "rg");
        return procedure.add(path).add("f").toString();
    }

    static void color(ContentBuilder procedure, int rgb, String operator) {
        procedure.add(operator, (rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0);
    }

    private static String path(Shape outline) {
        ContentBuilder path = new ContentBuilder();
        double[] at = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator segments = outline.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(at);
            double[] points = switch (kind) {
                case PathIterator.SEG_MOVETO, PathIterator.SEG_LINETO -> Arrays.copyOf(at, 2);
                case PathIterator.SEG_QUADTO -> cubic(x, y, at);
                case PathIterator.SEG_CUBICTO -> at.clone();
                default -> new double[0];
            };
            if (points.length > 0) {
                x = points[points.length - 2];
                y = points[points.length - 1];
            }
            Arrays.setAll(points, i -> Math.rint(points[i]));
            path.add(List.of("m", "l", "c", "c", "h").get(kind), points);
        }
        return path.toString();
    }

    /** PDF has no quadratic curves. */
    private static double[] cubic(double x, double y, double[] quadratic) {
        double controlX = 2 * quadratic[0];
        double controlY = 2 * quadratic[1];
        double endX = quadratic[2];
        double endY = quadratic[3];
        return new double[] {
            (x + controlX) / 3, (y + controlY) / 3, (endX + controlX) / 3, (endY + controlY) / 3, endX, endY
        };
    }
}
