package dev.galley.watermark.internal.layout;

import dev.galley.watermark.Position;
import java.awt.geom.Rectangle2D;
import java.util.OptionalDouble;

/** Gives each position its room, angle and size. */
record Placer(Position position, OptionalDouble size) {

    private static final double EDGE_SIZE = 10;
    private static final double TILE_SIZE = 24;
    private static final double TILE_ANGLE = Math.toRadians(30);
    private static final double TILE_GAP = 2;
    private static final int MOST_TILES_A_SIDE = 12;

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

    /** Places the text on the sheet, clear of its margins and of everything below the floor. */
    Placement place(Typesetter text, Sheet sheet, double floor) {
        double margin = sheet.margin();
        double bottom = Math.max(margin, floor);
        Rectangle2D room =
                new Rectangle2D.Double(margin, bottom, sheet.width() - 2 * margin, sheet.height() - margin - bottom);
        return switch (position) {
            case DIAGONAL -> across(text, sheet, room, Math.atan2(sheet.height(), sheet.width()));
            case CENTER -> across(text, sheet, room, 0);
            case TILED -> tiled(text, sheet, room);
            case TOP, TOP_LEFT, TOP_RIGHT -> atEdge(text, sheet, room, 1);
            case BOTTOM, BOTTOM_LEFT, BOTTOM_RIGHT -> atEdge(text, sheet, room, 0);
        };
    }

    private Placement across(Typesetter text, Sheet sheet, Rectangle2D room, double angle) {
        double share = size.isPresent() ? 1 : 0.88;
        double wanted = size.orElse(0.17 * sheet.shortSide());
        Typesetter.Fit fit = text.fit(share * room.getWidth(), share * room.getHeight(), angle, wanted);
        return new Placement(Arrangement.once(fit.block()), room.getCenterX(), room.getCenterY(), angle, fit.size());
    }

    private Placement atEdge(Typesetter text, Sheet sheet, Rectangle2D room, double height) {
        double share = alignment() == 0.5 ? 1 : 0.48;
        double wanted = size.orElse(EDGE_SIZE * sheet.scale());
        Typesetter.Fit fit = text.fit(share * room.getWidth(), 0.3 * room.getHeight(), 0, wanted);
        double blockWidth = fit.block().width(0) * fit.size();
        double blockHeight = fit.block().height(0) * fit.size();
        return new Placement(
                Arrangement.once(fit.block()),
                room.getX() + blockWidth / 2 + alignment() * (room.getWidth() - blockWidth),
                room.getY() + blockHeight / 2 + height * (room.getHeight() - blockHeight),
                0,
                fit.size());
    }

    /** Only whole tiles are shown, spread evenly. */
    private Placement tiled(Typesetter text, Sheet sheet, Rectangle2D room) {
        double share = size.isPresent() ? 1 : 0.4;
        double wanted = size.orElse(TILE_SIZE * sheet.scale());
        Typesetter.Fit fit = text.fit(share * room.getWidth(), share * room.getHeight(), TILE_ANGLE, wanted);
        double width = room.getWidth() / fit.size();
        double height = room.getHeight() / fit.size();
        int columns = tilesIn(width, fit.block().width(TILE_ANGLE));
        int rows = tilesIn(height, fit.block().height(TILE_ANGLE));
        Arrangement grid =
                new Arrangement(fit.block(), columns, rows, (int) (width / columns), (int) (height / rows), TILE_ANGLE);
        return new Placement(grid, room.getCenterX(), room.getCenterY(), 0, fit.size());
    }

    private static int tilesIn(double length, double tile) {
        return (int) Math.max(1, Math.min(MOST_TILES_A_SIDE, length / (tile + TILE_GAP)));
    }
}
