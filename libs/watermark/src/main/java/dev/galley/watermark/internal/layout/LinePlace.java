package dev.galley.watermark.internal.layout;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/**
 * The place of the recipient's line on a page.
 *
 * @param x the place of the strip's origin
 * @param size the line's usual size, in points
 */
public record LinePlace(Edge edge, Strip strip, double x, double y, double size) {

    /** At the left edge, the line reads upwards. */
    public enum Edge {
        FOOT,
        HEAD,
        LEFT
    }

    /** From the strip to the page. */
    public AffineTransform toPage() {
        AffineTransform transform = AffineTransform.getTranslateInstance(x, y);
        transform.quadrantRotate(edge == Edge.LEFT ? 1 : 0);
        transform.scale(size, size);
        return transform;
    }

    /** What a line of usual length takes up, with its label. */
    public Rectangle2D bounds() {
        return bounds(strip.width(), Strip.usualRows(strip.width()));
    }

    /** What even a line with a short name takes up. */
    Rectangle2D leastBounds() {
        return bounds(Math.min(strip.width(), Strip.SHORT_LENGTH), (int) Math.ceil(Strip.SHORT_LENGTH / strip.width()));
    }

    /** What is left of an area for another mark, beside a line of so many times the usual length. */
    Rectangle2D leaveRoomIn(Rectangle2D area, int lengths) {
        Rectangle2D line = bounds(strip.width(), lengths * Strip.usualRows(strip.width()));
        double left = edge == Edge.LEFT ? Math.max(area.getMinX(), line.getMaxX()) : area.getMinX();
        double bottom = edge == Edge.FOOT ? Math.max(area.getMinY(), line.getMaxY()) : area.getMinY();
        double top = edge == Edge.HEAD ? Math.min(area.getMaxY(), line.getMinY()) : area.getMaxY();
        Rectangle2D rest = new Rectangle2D.Double(left, bottom, area.getMaxX() - left, top - bottom);
        return rest.isEmpty() ? area : rest;
    }

    private Rectangle2D bounds(double width, int rows) {
        double height = rows * MarkBlock.LINE_HEIGHT;
        double border = RecipientLine.LABEL_BORDER;
        Rectangle2D inStrip = new Rectangle2D.Double(
                -width / 2 - border, (strip.hanging() ? -height : 0) - border, width + 2 * border, height + 2 * border);
        return toPage().createTransformedShape(inStrip).getBounds2D();
    }
}
