package dev.galley.watermark.internal.pdf.scan;

import java.awt.geom.Rectangle2D;

/**
 * The box around something that content paints.
 *
 * @param opaque whether it hides what is beneath it
 */
public record Paint(Kind kind, Rectangle2D area, boolean opaque) {

    /** A mark can still be read through paint of less opacity. */
    public static boolean hides(double opacity) {
        return opacity >= 0.6;
    }

    public enum Kind {
        TEXT,
        /** One segment of a stroked path. */
        LINE,
        /** One closed part of a filled path, or a shading. */
        FILL,
        IMAGE
    }
}
