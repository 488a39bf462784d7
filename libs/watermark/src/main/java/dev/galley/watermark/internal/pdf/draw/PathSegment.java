package dev.galley.watermark.internal.pdf.draw;

import dev.galley.watermark.internal.text.Glyph;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A step of a glyph's outline in whole units, as PDF paths and CFF fonts have them. Neither has quadratic curves. */
final class PathSegment {

    enum Kind {
        MOVE,
        LINE,
        CURVE,
        CLOSE
    }

    private final Kind kind;
    private final double[] points;

    private PathSegment(Kind kind, double... points) {
        this.kind = kind;
        this.points = Arrays.stream(points).map(Math::rint).toArray();
    }

    static List<PathSegment> of(Glyph glyph) {
        List<PathSegment> segments = new ArrayList<>();
        Shape outline = glyph.outline();
        if (outline == null) {
            return segments;
        }
        double[] at = new double[6];
        for (PathIterator steps = outline.getPathIterator(null); !steps.isDone(); steps.next()) {
            segments.add(
                    switch (steps.currentSegment(at)) {
                        case PathIterator.SEG_MOVETO -> new PathSegment(Kind.MOVE, at[0], at[1]);
                        case PathIterator.SEG_LINETO -> new PathSegment(Kind.LINE, at[0], at[1]);
                        case PathIterator.SEG_QUADTO ->
                            segments.get(segments.size() - 1).quadraticTo(at[0], at[1], at[2], at[3]);
                        case PathIterator.SEG_CUBICTO -> new PathSegment(Kind.CURVE, at);
                        default -> new PathSegment(Kind.CLOSE);
                    });
        }
        return segments;
    }

    private PathSegment quadraticTo(double controlX, double controlY, double endX, double endY) {
        double x = points[points.length - 2];
        double y = points[points.length - 1];
        return new PathSegment(
                Kind.CURVE,
                (x + 2 * controlX) / 3,
                (y + 2 * controlY) / 3,
                (endX + 2 * controlX) / 3,
                (endY + 2 * controlY) / 3,
                endX,
                endY);
    }

    Kind kind() {
        return kind;
    }

    /** The x and y of each point in turn. */
    double[] points() {
        return points;
    }
}
