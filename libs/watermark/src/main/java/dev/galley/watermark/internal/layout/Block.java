package dev.galley.watermark.internal.layout;

import dev.galley.watermark.internal.text.Line;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A logo above lines of text, set in a box whose middle is the origin. Lengths are in ems. */
public final class Block {

    private static final double LINE_HEIGHT = 1.3;
    private static final double ASCENT = 1;
    private static final double LOGO_HEIGHT = 3;
    private static final double LOGO_WIDTH = 10;

    /** A line and where its baseline begins. */
    public record SetLine(Line line, double x, double y) {}

    private final List<SetLine> lines = new ArrayList<>();
    private final @Nullable Rectangle2D logoBox;
    private final double width;
    private final double height;

    /** Sets the lines flush left (alignment 0), centred (0.5) or flush right (1). */
    Block(List<Line> text, @Nullable Logo logo, double alignment) {
        double logoHeight = logo == null ? 0 : Math.min(LOGO_HEIGHT, LOGO_WIDTH / logo.aspect());
        double logoWidth = logo == null ? 0 : logoHeight * logo.aspect();
        double widest = logoWidth;
        for (Line line : text) {
            widest = Math.max(widest, line.width());
        }
        width = widest;
        height = logoHeight + text.size() * LINE_HEIGHT;

        double top = height / 2 - logoHeight;
        logoBox = logo == null ? null : new Rectangle2D.Double(left(logoWidth, alignment), top, logoWidth, logoHeight);
        for (Line line : text) {
            lines.add(new SetLine(line, left(line.width(), alignment), top - ASCENT));
            top -= LINE_HEIGHT;
        }
    }

    private double left(double ownWidth, double alignment) {
        return (width - ownWidth) * alignment - width / 2;
    }

    public List<SetLine> lines() {
        return lines;
    }

    public @Nullable Rectangle2D logoBox() {
        return logoBox;
    }

    /** The width it takes up when it is turned by the angle. */
    double width(double angle) {
        return width * Math.cos(angle) + height * Math.sin(angle);
    }

    double height(double angle) {
        return width * Math.sin(angle) + height * Math.cos(angle);
    }
}
