package dev.galley.watermark.internal.layout;

import java.awt.geom.AffineTransform;

/** An arrangement on a page: where its middle is, how it is turned, and the size of its em in points. */
public record Placement(Arrangement arrangement, double x, double y, double angle, double size) {

    public AffineTransform toPage() {
        AffineTransform transform = AffineTransform.getTranslateInstance(x, y);
        transform.rotate(angle);
        transform.scale(size, size);
        return transform;
    }
}
