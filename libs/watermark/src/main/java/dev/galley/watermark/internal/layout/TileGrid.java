package dev.galley.watermark.internal.layout;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;

/**
 * A {@link MarkBlock} shown once, or repeated in rows and columns. It is measured in ems around its centre and is
 * independent of the page size, so that pages of many sizes can share one rendering of it.
 */
public record TileGrid(MarkBlock block, int columns, int rows, int columnStep, int rowStep, double tileAngle) {

    static TileGrid once(MarkBlock block) {
        return new TileGrid(block, 1, 1, 0, 0, 0);
    }

    /** One transform for each tile, from the block's coordinates to the grid's. */
    public List<AffineTransform> tiles() {
        List<AffineTransform> tiles = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                AffineTransform tile = AffineTransform.getTranslateInstance(
                        (column - (columns - 1) / 2.0) * columnStep, ((rows - 1) / 2.0 - row) * rowStep);
                tile.rotate(tileAngle);
                tiles.add(tile);
            }
        }
        return tiles;
    }
}
