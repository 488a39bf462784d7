package dev.galley.watermark.internal.layout;

import dev.galley.watermark.Position;
import java.awt.geom.Rectangle2D;
import java.util.OptionalDouble;

/** Works out the area, the angle and the text size for a position. */
record PlacementCalculator(Position position, OptionalDouble size) {

    private static final double EDGE_SIZE = 10;
    private static final double LEAST_EDGE_SIZE = 7;
    private static final double TILE_SIZE = 24;
    private static final double TILE_ANGLE = Math.toRadians(30);
    private static final double TILE_GAP = 2;
    private static final int MAX_TILES_PER_SIDE = 12;

    boolean isAtEdge() {
        return position != Position.DIAGONAL && position != Position.CENTER && position != Position.TILED;
    }

    /** 0 at the left, 0.5 in the middle, 1 at the right. */
    double alignment() {
        return switch (position) {
            case TOP_LEFT, BOTTOM_LEFT -> 0;
            case TOP_RIGHT, BOTTOM_RIGHT -> 1;
            case DIAGONAL, CENTER, TILED, TOP, BOTTOM -> 0.5;
        };
    }

    Placement place(TextFitter text, PageSize pageSize, Rectangle2D area) {
        return switch (position) {
            case DIAGONAL -> centered(text, pageSize, area, Math.atan2(pageSize.height(), pageSize.width()));
            case CENTER -> centered(text, pageSize, area, 0);
            case TILED -> tiled(text, pageSize, area);
            case TOP, TOP_LEFT, TOP_RIGHT -> atEdge(text, pageSize, area, 1);
            case BOTTOM, BOTTOM_LEFT, BOTTOM_RIGHT -> atEdge(text, pageSize, area, 0);
        };
    }

    private Placement centered(TextFitter text, PageSize pageSize, Rectangle2D area, double angle) {
        double fraction = size.isPresent() ? 1 : 0.88;
        double wanted = size.orElse(0.17 * pageSize.shortSide());
        TextFitter.Fit fit = text.fit(fraction * area.getWidth(), fraction * area.getHeight(), angle, wanted);
        return new Placement(TileGrid.once(fit.block()), area.getCenterX(), area.getCenterY(), angle, fit.size());
    }

    private Placement atEdge(TextFitter text, PageSize pageSize, Rectangle2D area, double height) {
        double fraction = alignment() == 0.5 ? 1 : 0.48;
        double wanted = size.orElse(Math.max(LEAST_EDGE_SIZE, EDGE_SIZE * pageSize.scale()));
        TextFitter.Fit fit = text.fit(fraction * area.getWidth(), 0.3 * area.getHeight(), 0, wanted);
        double blockWidth = fit.block().width(0) * fit.size();
        double blockHeight = fit.block().height(0) * fit.size();
        return new Placement(
                TileGrid.once(fit.block()),
                area.getX() + blockWidth / 2 + alignment() * (area.getWidth() - blockWidth),
                area.getY() + blockHeight / 2 + height * (area.getHeight() - blockHeight),
                0,
                fit.size());
    }

    /** Only whole tiles are shown, spread evenly. */
    private Placement tiled(TextFitter text, PageSize pageSize, Rectangle2D area) {
        double fraction = size.isPresent() ? 1 : 0.4;
        double wanted = size.orElse(TILE_SIZE * pageSize.scale());
        TextFitter.Fit fit = text.fit(fraction * area.getWidth(), fraction * area.getHeight(), TILE_ANGLE, wanted);
        double width = area.getWidth() / fit.size();
        double height = area.getHeight() / fit.size();
        int columns = tilesIn(width, fit.block().width(TILE_ANGLE));
        int rows = tilesIn(height, fit.block().height(TILE_ANGLE));
        TileGrid grid =
                new TileGrid(fit.block(), columns, rows, (int) (width / columns), (int) (height / rows), TILE_ANGLE);
        return new Placement(grid, area.getCenterX(), area.getCenterY(), 0, fit.size());
    }

    private static int tilesIn(double length, double tile) {
        return (int) Math.max(1, Math.min(MAX_TILES_PER_SIDE, length / (tile + TILE_GAP)));
    }
}
