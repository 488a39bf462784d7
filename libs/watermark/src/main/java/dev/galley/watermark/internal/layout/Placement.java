package dev.galley.watermark.internal.layout;

import java.awt.geom.AffineTransform;

/** A grid's place on a page: its centre, its rotation, and the size of its em in points. */
public record Placement(TileGrid grid, double x, double y, double angle, double size) {

    public AffineTransform toPage() {
        AffineTransform transform = AffineTransform.getTranslateInstance(x, y);
        transform.rotate(angle);
        transform.scale(size, size);
        return transform;
    }
}
