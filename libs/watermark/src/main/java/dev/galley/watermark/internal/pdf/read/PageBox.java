package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.layout.PageSize;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.apache.pdfbox.cos.COSArray;
import org.jspecify.annotations.Nullable;

/**
 * The part of a page that is displayed, in the page's own units.
 *
 * @param quarterTurns clockwise, from 0 to 3
 * @param unit in points
 */
public record PageBox(double x, double y, double width, double height, int quarterTurns, double unit) {

    /** What viewers assume for a page with no usable media box. */
    private static final Rectangle2D LETTER = new Rectangle2D.Double(0, 0, 612, 792);

    /** The crop box counts only as far as it lies within the media box (ISO 32000-1, 14.11.2). */
    static PageBox of(@Nullable Rectangle2D media, @Nullable Rectangle2D crop, int rotation, double unit) {
        Rectangle2D shown = media == null ? LETTER : media;
        if (crop != null && crop.intersects(shown)) {
            shown = crop.createIntersection(shown);
        }
        int turns = rotation % 90 == 0 ? Math.floorMod(rotation / 90, 4) : 0;
        return new PageBox(shown.getX(), shown.getY(), shown.getWidth(), shown.getHeight(), turns, unit > 0 ? unit : 1);
    }

    /** Any two opposite corners make a rectangle (7.9.5). */
    static @Nullable Rectangle2D rectangle(@Nullable COSArray corners) {
        if (corners == null || corners.size() < 4) {
            return null;
        }
        float[] at = corners.toFloatArray();
        Rectangle2D rectangle = new Rectangle2D.Double();
        rectangle.setFrameFromDiagonal(at[0], at[1], at[2], at[3]);
        return rectangle.isEmpty() ? null : rectangle;
    }

    public PageSize pageSize() {
        return quarterTurns % 2 == 0
                ? new PageSize(width * unit, height * unit)
                : new PageSize(height * unit, width * unit);
    }

    /** Extends a transform that ends in the page as displayed, so that it ends in the page's own coordinates. */
    public AffineTransform fromDisplayed(AffineTransform toDisplayed) {
        AffineTransform transform = AffineTransform.getTranslateInstance(
                quarterTurns == 1 || quarterTurns == 2 ? x + width : x, quarterTurns >= 2 ? y + height : y);
        transform.quadrantRotate(quarterTurns);
        transform.scale(1 / unit, 1 / unit);
        transform.concatenate(toDisplayed);
        return transform;
    }
}
