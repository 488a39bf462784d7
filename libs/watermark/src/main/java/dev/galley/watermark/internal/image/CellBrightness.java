package dev.galley.watermark.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;

/** The mean brightness of an image's cells, from 0 to 255, as JPEG counts it and as if the image lay on white. */
final class CellBrightness {

    private static final double[] RGB_WEIGHTS = {0.299, 0.587, 0.114};
    private static final double[] GREY_WEIGHTS = {1};

    private final int reach;
    private final double[] sums;
    private final int[] pixels;

    /** For each cell, the weight of the samples that can take any change. */
    private final double[] free;

    /** For each cell and each change from {@code -reach} on, what its samples near black or white gain by it. */
    private final double[][] clipped;

    /**
     * Measures grey or RGB pixels.
     *
     * @param reach the largest change, in levels, that {@link #after} will be asked about
     */
    CellBrightness(BufferedImage image, int columns, int rows, int reach) {
        this.reach = reach;
        this.sums = new double[columns * rows];
        this.pixels = new int[columns * rows];
        this.free = new double[columns * rows];
        this.clipped = new double[columns * rows][2 * reach + 1];
        Raster raster = image.getRaster();
        int width = raster.getWidth();
        int bands = raster.getNumBands();
        double[] weights = image.getColorModel().getNumColorComponents() == 1 ? GREY_WEIGHTS : RGB_WEIGHTS;
        double highest = (1L << raster.getSampleModel().getSampleSize(0)) - 1;
        boolean hasAlpha = image.getColorModel().hasAlpha();
        int[] row = new int[width * bands];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getPixels(0, y, width, 1, row);
            int firstCell = indexOf(y, raster.getHeight(), rows) * columns;
            for (int x = 0; x < width; x++) {
                int cell = firstCell + indexOf(x, width, columns);
                double alpha = hasAlpha ? row[x * bands + weights.length] / highest : 1;
                pixels[cell]++;
                sums[cell] += (1 - alpha) * 255;
                for (int band = 0; band < weights.length; band++) {
                    add(cell, row[x * bands + band] * 255 / highest, weights[band] * alpha);
                }
            }
        }
    }

    /** The column or row that holds a pixel's centre. */
    static int indexOf(int pixel, int pixels, int cells) {
        return (int) ((2L * pixel + 1) * cells / (2L * pixels));
    }

    double sum(int cell) {
        return sums[cell];
    }

    int pixels(int cell) {
        return pixels[cell];
    }

    /** The cell's brightness once each of its samples is changed by so many levels, as far as it can be. */
    double after(int cell, int change) {
        return (sums[cell] + change * free[cell] + clipped[cell][reach + change]) / pixels[cell];
    }

    private void add(int cell, double level, double weight) {
        sums[cell] += level * weight;
        if (level >= reach && level <= 255 - reach) {
            free[cell] += weight;
            return;
        }
        for (int change = -reach; change <= reach; change++) {
            clipped[cell][reach + change] += weight * (Math.max(0, Math.min(255, level + change)) - level);
        }
    }
}
