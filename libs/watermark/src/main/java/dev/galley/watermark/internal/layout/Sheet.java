package dev.galley.watermark.internal.layout;

import java.awt.geom.Rectangle2D;

/**
 * A page as it is displayed.
 *
 * @param trim what is left of it after a print shop has cut it
 */
public record Sheet(PageSize size, Rectangle2D trim) {

    /** A mark that kept within a smaller share of the page than this would protect too little of it. */
    private static final double MIN_TRIM_SHARE = 0.7;

    public static Sheet untrimmed(PageSize size) {
        return new Sheet(size, new Rectangle2D.Double(0, 0, size.width(), size.height()));
    }

    PageSize trimSize() {
        return new PageSize(trim.getWidth(), trim.getHeight());
    }

    /** Where a mark may lie. */
    Rectangle2D markArea() {
        boolean mostOfPage =
                trim.getWidth() >= MIN_TRIM_SHARE * size.width() && trim.getHeight() >= MIN_TRIM_SHARE * size.height();
        Rectangle2D page = mostOfPage ? trim : untrimmed(size).trim();
        double margin = size.margin();
        return new Rectangle2D.Double(
                page.getX() + margin,
                page.getY() + margin,
                page.getWidth() - 2 * margin,
                page.getHeight() - 2 * margin);
    }
}
