package dev.galley.watermark.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Hides a {@link PixelCode} in grey or RGB pixels, changing them no more than each bit needs. */
final class PixelCodeWriter {

    /** In levels of 255. A smaller change would be rounded away in a JPEG of middling quality. */
    private static final int LEAST_REACH = 2;

    private static final int MOST_REACH = 4;

    /** Noise alone gives a bit a strength of about 0.7. */
    private static final double WANTED_STRENGTH = 3.5;

    private static final double LEAST_STRENGTH = 0.4;

    /** A cell is changed by one more level only if its reading gains this much. */
    private static final double LEAST_GAIN = 0.15;

    private final PixelCode grid;
    private final CellBrightness brightness;
    private final int[] changes;

    private PixelCodeWriter(PixelCode grid, BufferedImage image) {
        this.grid = grid;
        this.brightness = new CellBrightness(image, grid.columns(), grid.rows(), MOST_REACH);
        this.changes = new int[grid.cells()];
    }

    /** Whether the image is large enough and, since a transparent cell cannot be changed, every bit can take either value. */
    static boolean fits(BufferedImage image) {
        Optional<PixelCode> grid = PixelCode.forImage(image.getWidth(), image.getHeight());
        if (grid.isEmpty() || !image.getColorModel().hasAlpha()) {
            return grid.isPresent();
        }
        PixelCodeWriter trial = new PixelCodeWriter(grid.get(), image);
        return IntStream.range(0, PixelCode.BITS)
                .allMatch(bit -> Math.min(trial.chooseChanges(bit, 1), trial.chooseChanges(bit, -1)) >= LEAST_STRENGTH);
    }

    /** The image must {@linkplain #fits fit} a code. */
    static void write(String code, BufferedImage image) {
        PixelCodeWriter writer = new PixelCodeWriter(
                PixelCode.forImage(image.getWidth(), image.getHeight()).orElseThrow(), image);
        BitSet bits = PixelCode.encode(code);
        for (int bit = 0; bit < PixelCode.BITS; bit++) {
            writer.chooseChanges(bit, bits.get(bit) ? -1 : 1);
        }
        writer.apply(image);
    }

    /** Returns the bit's strength: the sum of its cells' readings, divided by the root of their number. */
    private double chooseChanges(int bit, int sign) {
        int[] cells = grid.cellsOf(bit).toArray();
        double strength = 0;
        for (int reach = LEAST_REACH; reach <= MOST_REACH && strength < WANTED_STRENGTH; reach++) {
            strength = 0;
            for (int cell : cells) {
                changes[cell] = bestChange(cell, sign, reach);
                strength += reading(cell, sign, changes[cell]) / Math.sqrt(cells.length);
            }
        }
        return strength;
    }

    private int bestChange(int cell, int sign, int reach) {
        return IntStream.rangeClosed(-reach, reach)
                .boxed()
                .max(Comparator.comparingDouble(change -> reading(cell, sign, change) - LEAST_GAIN * Math.abs(change)))
                .orElseThrow();
    }

    private double reading(int cell, int sign, int change) {
        return sign * grid.reading(cell, brightness.after(cell, change));
    }

    private void apply(BufferedImage image) {
        WritableRaster raster = image.getRaster();
        int width = raster.getWidth();
        int bands = raster.getNumBands();
        int colorBands = image.getColorModel().getNumColorComponents();
        int highest = (1 << raster.getSampleModel().getSampleSize(0)) - 1;
        int[] row = new int[width * bands];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getPixels(0, y, width, 1, row);
            int firstCell = CellBrightness.indexOf(y, raster.getHeight(), grid.rows()) * grid.columns();
            for (int x = 0; x < width; x++) {
                int change = changes[firstCell + CellBrightness.indexOf(x, width, grid.columns())] * (highest / 255);
                for (int at = x * bands; at < x * bands + colorBands; at++) {
                    row[at] = Math.max(0, Math.min(highest, row[at] + change));
                }
            }
            raster.setPixels(0, y, width, 1, row);
        }
    }
}
