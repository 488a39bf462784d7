package dev.galley.watermark.internal.pdf.scan;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The path that is being built, as the boxes around its segments and around its subpaths. */
final class PathBoxes {

    private final List<Rectangle2D> segments = new ArrayList<>();
    private final List<Rectangle2D> subpaths = new ArrayList<>();
    private Point2D start = new Point2D.Double();
    private Point2D pen = start;

    void moveTo(Point2D point) {
        subpaths.add(boxAt(point));
        start = point;
        pen = point;
    }

    /** A curve lies within the box around its control points. */
    void drawThrough(List<Point2D> points) {
        if (subpaths.isEmpty()) {
            return;
        }
        Rectangle2D segment = boxAt(pen);
        for (Point2D point : points) {
            segment.add(point);
            pen = point;
        }
        segments.add(segment);
        subpaths.get(subpaths.size() - 1).add(segment);
    }

    void close() {
        drawThrough(List.of(start));
    }

    List<Rectangle2D> segments() {
        return segments;
    }

    List<Rectangle2D> subpaths() {
        return subpaths;
    }

    private static Rectangle2D boxAt(Point2D point) {
        return new Rectangle2D.Double(point.getX(), point.getY(), 0, 0);
    }
}
