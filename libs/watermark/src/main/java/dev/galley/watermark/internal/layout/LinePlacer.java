package dev.galley.watermark.internal.layout;

import dev.galley.watermark.internal.layout.LinePlace.Edge;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Finds a place for the recipient's line: on the trimmed page, within a printer's reach, and clear of the page's ink. */
public final class LinePlacer {

    /** In points, on pages up to A4. It grows with larger ones, which are often printed smaller. */
    private static final double SIZE = 8.5;

    /** Many printers cannot reach the outer 18 points (6.35 mm). */
    private static final double MARGIN = 20;

    /** How far in from an edge a place is sought, as a share of the page. */
    public static final double REACH = 0.14;

    private static final double MAX_HEIGHT_SHARE = 0.3;
    private static final int MAX_ROWS = 16;

    /** As a share of A4; A5 is just above it. */
    private static final double SMALLER_THAN_PAPER = 0.7;

    /** So many cells of ink are dust on a scan. The smallest page number has more. */
    private static final int SPECKS = 8;

    private final Sheet sheet;
    private final double wantedSize;
    private final double margin;

    /** The least size is in points, and is 0 where only the page's size matters. */
    public LinePlacer(Sheet sheet, double leastSize) {
        double scale = Math.max(1, sheet.trimSize().scale());
        this.sheet = sheet;
        this.wantedSize = Math.max(SIZE * scale, leastSize);
        this.margin = Math.min(MARGIN * scale, 0.15 * sheet.trimSize().shortSide());
    }

    /** The place on an empty page. */
    public LinePlace usual() {
        return places(Edge.FOOT, margin).findFirst().orElseThrow();
    }

    /** The lowest clear place. */
    public Optional<LinePlace> clearAtFoot(InkMap ink) {
        return places(Edge.FOOT, margin).filter(place -> isClear(place, ink)).findFirst();
    }

    /** The first clear place at any edge, or else the one that covers the least. */
    public LinePlace best(InkMap ink) {
        return Stream.of(Edge.values())
                .flatMap(edge -> places(edge, margin))
                .filter(place -> isClear(place, ink))
                .findFirst()
                .orElseGet(() -> leastCovering(ink));
    }

    /** Whether even a short line hides something there. */
    public static boolean covers(LinePlace place, InkMap ink) {
        return ink.count(place.leastBounds()) > SPECKS;
    }

    public static boolean isClear(LinePlace place, InkMap ink) {
        return ink.count(place.bounds()) <= SPECKS;
    }

    /** A small page, such as a slide, is printed in the middle of a larger sheet, so its very edge can be used. */
    private LinePlace leastCovering(InkMap ink) {
        double nearest = sheet.trimSize().scale() < SMALLER_THAN_PAPER ? margin / 8 : margin;
        return Stream.of(Edge.FOOT, Edge.HEAD)
                .flatMap(edge -> places(edge, nearest))
                .min(Comparator.<LinePlace>comparingInt(place -> ink.count(place.leastBounds()))
                        .thenComparingInt(place -> ink.count(place.bounds())))
                .orElseThrow();
    }

    /** From the nearest distance to the edge inwards. */
    private Stream<LinePlace> places(Edge edge, double nearest) {
        Rectangle2D page = sheet.trim();
        double along = edge == Edge.LEFT ? page.getHeight() : page.getWidth();
        double across = edge == Edge.LEFT ? page.getWidth() : page.getHeight();
        // Of equals, max returns the first, which is the widest.
        int width = Strip.WIDTHS.stream()
                .max(Comparator.comparingDouble(candidate -> sizeIn(candidate, along, across)))
                .orElseThrow();
        double size = sizeIn(width, along, across);
        double furthest = Math.max(margin, REACH * across);
        int rows = (int) ((across - furthest - margin) / (size * MarkBlock.LINE_HEIGHT));
        Strip strip = new Strip(
                width,
                Math.max(Strip.usualRows(width), Math.min(MAX_ROWS, Integer.highestOneBit(rows))),
                edge != Edge.FOOT);
        double step = Math.max(size / 4, across / 1000);
        return DoubleStream.iterate(nearest, depth -> depth <= furthest, depth -> depth + step)
                .mapToObj(depth -> switch (edge) {
                    case FOOT -> new LinePlace(edge, strip, page.getCenterX(), page.getMinY() + depth, size);
                    case HEAD -> new LinePlace(edge, strip, page.getCenterX(), page.getMaxY() - depth, size);
                    case LEFT -> new LinePlace(edge, strip, page.getMinX() + depth, page.getCenterY(), size);
                });
    }

    /** It is less than wanted only on a page that cannot hold a line of that size. */
    private double sizeIn(int width, double along, double across) {
        double tallest = MAX_HEIGHT_SHARE * across / (Strip.usualRows(width) * MarkBlock.LINE_HEIGHT);
        return Math.min(wantedSize, Math.min((along - 2 * margin) / width, tallest));
    }
}
