package dev.galley.watermark.internal.layout;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;

/** A grid's place on a page: its centre, its rotation, and the size of its em in points. */
public record Placement(TileGrid grid, double x, double y, double angle, double size) {

    public AffineTransform toPage() {
        AffineTransform transform = AffineTransform.getTranslateInstance(x, y);
        transform.rotate(angle);
        transform.scale(size, size);
        return transform;
    }

    /** The boxes of the grid's blocks on the page. */
    public Shape area() {
        Path2D boxes = new Path2D.Double();
        grid.tiles().forEach(tile -> boxes.append(grid.block().bounds(0).getPathIterator(tile), false));
        return boxes.createTransformedShape(toPage());
    }
}
