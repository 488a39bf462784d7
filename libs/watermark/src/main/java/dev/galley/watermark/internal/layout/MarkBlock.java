package dev.galley.watermark.internal.layout;

import dev.galley.watermark.internal.input.Logo;
import dev.galley.watermark.internal.text.GlyphLine;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mark's logo above its lines of text, in a box whose centre is the origin. Lengths are in ems. */
public final class MarkBlock {

    static final double LINE_HEIGHT = 1.3;
    private static final double ASCENT = 1;
    private static final double LOGO_HEIGHT = 3;
    private static final double LOGO_WIDTH = 10;

    /** A line and where its baseline begins. */
    public record PositionedLine(GlyphLine line, double x, double y) {}

    private final List<PositionedLine> lines = new ArrayList<>();
    private final @Nullable Rectangle2D logoBox;
    private final double width;
    private final double height;

    /** Aligns the lines to the left (alignment 0), the centre (0.5) or the right (1). */
    MarkBlock(List<GlyphLine> text, @Nullable Logo logo, double alignment) {
        double logoHeight = logo == null ? 0 : Math.min(LOGO_HEIGHT, LOGO_WIDTH / logo.aspectRatio());
        double logoWidth = logo == null ? 0 : logoHeight * logo.aspectRatio();
        double widest = logoWidth;
        for (GlyphLine line : text) {
            widest = Math.max(widest, line.width());
        }
        width = widest;
        height = logoHeight + text.size() * LINE_HEIGHT;

        double top = height / 2 - logoHeight;
        logoBox = logo == null ? null : new Rectangle2D.Double(left(logoWidth, alignment), top, logoWidth, logoHeight);
        for (GlyphLine line : text) {
            lines.add(new PositionedLine(line, left(line.width(), alignment), top - ASCENT));
            top -= LINE_HEIGHT;
        }
    }

    private double left(double ownWidth, double alignment) {
        return (width - ownWidth) * alignment - width / 2;
    }

    public List<PositionedLine> lines() {
        return lines;
    }

    public @Nullable Rectangle2D logoBox() {
        return logoBox;
    }

    /** The block's box, with a border of this many ems. */
    public Rectangle2D bounds(double border) {
        return new Rectangle2D.Double(
                -width / 2 - border, -height / 2 - border, width + 2 * border, height + 2 * border);
    }

    /** The width it takes up when it is turned by the angle. */
    double width(double angle) {
        return width * Math.cos(angle) + height * Math.sin(angle);
    }

    double height(double angle) {
        return width * Math.sin(angle) + height * Math.cos(angle);
    }
}
