package dev.galley.watermark.internal.pdf.draw;

import dev.galley.watermark.internal.Memo;
import dev.galley.watermark.internal.layout.Ink;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.text.Glyph;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.List;

/**
 * Paints glyphs with an ink. Colour and opacity are set inside each glyph, because viewers differ on what a coloured
 * Type 3 glyph inherits.
 */
public record Brush(Ink ink, Palette palette) {

    /** With no transparency, fainter text than this is drawn as an outline, so that the page shows through it. */
    private static final double SOLID = 0.75;

    private static final int OUTLINE_WIDTH = 12;

    private record Painted(Glyph glyph, Brush brush) {}

    private static final Memo<Painted, NewStream> PROGRAMS = new Memo<>(4096);

    /** The glyph's procedure in a Type 3 font (ISO 32000-1, 9.6.5). */
    NewStream program(Glyph glyph) {
        return PROGRAMS.get(new Painted(glyph, this), painted -> NewStream.packed("", paint(glyph)));
    }

    String resources() {
        return palette.resources(ink.opacity());
    }

    private String paint(Glyph glyph) {
        Operators program = new Operators().add("d0", glyph.advance(), 0);
        Shape outline = glyph.outline();
        if (outline == null || glyph.bounds().isEmpty()) {
            return program.toString();
        }
        String path = path(outline);
        program.add(palette.hasTransparency() ? "/A gs " : "").add(palette.isCalibrated() ? "/C cs/C CS " : "");
        String stroking = palette.isCalibrated() ? "SC" : "RG";
        boolean hollow = !palette.hasTransparency() && ink.opacity() < SOLID;

        color(program, ink.haloRgb(), stroking);
        program.add("w 1 j", hollow ? 2 * OUTLINE_WIDTH : ink.haloWidth())
                .add(path)
                .add("S\n");
        if (hollow) {
            color(program, ink.rgb(), stroking);
            return program.add("w", OUTLINE_WIDTH).add(path).add("S").toString();
        }
        color(program, ink.rgb(), palette.isCalibrated() ? "sc" : "rg");
        return program.add(path).add("f").toString();
    }

    static void color(Operators program, int rgb, String operator) {
        program.add(operator, (rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0);
    }

    private static String path(Shape outline) {
        Operators path = new Operators();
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
