package dev.galley.watermark.internal.layout;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.BitSet;

/** Where a page has something to read, as a grid whose cells are one point wide on A4. */
public final class InkMap {

    /** Neighbouring pixels that differ by this much of 255 are the edge of a letter, and not the grain of paper. */
    private static final int MIN_CONTRAST = 48;

    private final PageSize size;
    private final double cell;
    private final Rectangle grid;
    private final BitSet inked = new BitSet();

    public InkMap(PageSize size) {
        this.size = size;
        this.cell = size.scale();
        this.grid = new Rectangle((int) Math.ceil(size.width() / cell), (int) Math.ceil(size.height() / cell));
    }

    public void add(Rectangle2D area) {
        Rectangle cells = cellsOf(area);
        for (int row = cells.y; row < cells.y + cells.height; row++) {
            int first = row * grid.width + cells.x;
            inked.set(first, first + cells.width);
        }
    }

    /** Adds the ink of another page of the same size. */
    public void add(InkMap other) {
        inked.or(other.inked);
    }

    /** Adds the sharp edges in the bottom part of a picture of the whole page; a share of 1 takes in all of it. */
    public void addEdges(BufferedImage page, double share) {
        int width = page.getWidth();
        int[] line = new int[width];
        for (int row = 0; row < grid.height * share; row++) {
            int y = (int) (page.getHeight() * (1 - (row + 0.5) * cell / size.height()));
            page.getRGB(0, Math.max(0, y), width, 1, line, 0, width);
            int reach = Math.max(1, width / grid.width);
            for (int x = reach; x < width; x++) {
                if (Math.abs(brightness(line[x]) - brightness(line[x - reach])) >= MIN_CONTRAST) {
                    inked.set(row * grid.width + (int) ((long) x * grid.width / width));
                }
            }
        }
    }

    /** How many inked cells the area touches. */
    int count(Rectangle2D area) {
        Rectangle cells = cellsOf(area);
        int count = 0;
        for (int row = cells.y; row < cells.y + cells.height; row++) {
            int first = row * grid.width + cells.x;
            count += inked.get(first, first + cells.width).cardinality();
        }
        return count;
    }

    /** A line with no width still touches cells. */
    private Rectangle cellsOf(Rectangle2D area) {
        int left = (int) Math.max(0, Math.floor(area.getMinX() / cell));
        int bottom = (int) Math.max(0, Math.floor(area.getMinY() / cell));
        int right = (int) Math.min(grid.width, Math.floor(area.getMaxX() / cell) + 1);
        int top = (int) Math.min(grid.height, Math.floor(area.getMaxY() / cell) + 1);
        return right > left && top > bottom ? new Rectangle(left, bottom, right - left, top - bottom) : new Rectangle();
    }

    private static int brightness(int rgb) {
        return ((rgb >> 16 & 0xff) + 2 * (rgb >> 8 & 0xff) + (rgb & 0xff)) / 4;
    }
}
