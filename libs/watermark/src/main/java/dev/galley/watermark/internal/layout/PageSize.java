package dev.galley.watermark.internal.layout;

/** A page's size as it is displayed. */
public record PageSize(double width, double height) {

    /** The long side of an A4 page, for which the default sizes are given. */
    public static final double A4 = 842;

    /** How many times larger than A4 the page is. */
    double scale() {
        return Math.max(width, height) / A4;
    }

    double shortSide() {
        return Math.min(width, height);
    }

    double margin() {
        return Math.min(24 * scale(), 0.08 * shortSide());
    }
}
