package dev.galley.watermark.internal.layout;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;

/**
 * A block once, or repeated in a grid. It is measured in ems around its middle and knows no page size, so that pages
 * of many sizes can share one drawing of it.
 */
public record Arrangement(Block block, int columns, int rows, int columnStep, int rowStep, double tileAngle) {

    static Arrangement once(Block block) {
        return new Arrangement(block, 1, 1, 0, 0, 0);
    }

    /** From the block's space to the arrangement's, for each time that the block is shown. */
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
