package dev.galley.watermark.internal.image;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a {@link PixelCode} from an image that may have been compressed, resized, turned or mirrored. */
final class PixelCodeReader {

    private static final int SIDE = PixelCode.MAX_SIDE;
    private static final int ORIENTATIONS = 8;

    /** So many of the least certain bits are tried both ways. Each one doubles the chance of a false code. */
    private static final int DOUBTFUL_BITS = 10;

    private PixelCodeReader() {}

    /** Only the grid with the clearest readings is decoded, so an image without a code gives one with a chance of 2^-22. */
    static Optional<String> read(BufferedImage image) {
        CellBrightness finest = new CellBrightness(ColorConversion.toPaintable(image, null, false), SIDE, SIDE, 0);
        List<double[]> candidates = new ArrayList<>();
        for (int columns = PixelCode.MIN_SIDE; columns <= SIDE; columns *= 2) {
            for (int rows = PixelCode.MIN_SIDE; rows <= SIDE; rows *= 2) {
                PixelCode grid = new PixelCode(columns, rows);
                for (int orientation = 0; orientation < ORIENTATIONS && grid.isValid(); orientation++) {
                    candidates.add(readings(grid, merge(finest, grid, orientation)));
                }
            }
        }
        return candidates.stream()
                .max(Comparator.comparingDouble(
                        bits -> Arrays.stream(bits).map(Math::abs).sum()))
                .flatMap(PixelCodeReader::decode);
    }

    /** The three bits of an orientation mirror the columns, mirror the rows, and swap the two. */
    private static double[] merge(CellBrightness finest, PixelCode grid, int orientation) {
        double[] sums = new double[grid.cells()];
        int[] pixels = new int[grid.cells()];
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                int column = (orientation & 1) == 0 ? x : SIDE - 1 - x;
                int row = (orientation & 2) == 0 ? y : SIDE - 1 - y;
                int found = (orientation & 4) == 0 ? row * SIDE + column : column * SIDE + row;
                int cell = y * grid.rows() / SIDE * grid.columns() + x * grid.columns() / SIDE;
                sums[cell] += finest.sum(found);
                pixels[cell] += finest.pixels(found);
            }
        }
        Arrays.setAll(sums, cell -> sums[cell] / Math.max(1, pixels[cell]));
        return sums;
    }

    /** Scaled so that every grid's readings are equally large where there is no code. */
    private static double[] readings(PixelCode grid, double[] brightness) {
        return IntStream.range(0, PixelCode.BITS)
                .mapToDouble(bit -> grid.cellsOf(bit)
                                .mapToDouble(cell -> grid.reading(cell, brightness[cell]))
                                .sum()
                        / Math.sqrt(grid.cells()))
                .toArray();
    }

    private static Optional<String> decode(double[] readings) {
        BitSet bits = new BitSet();
        IntStream.range(0, PixelCode.BITS).filter(bit -> readings[bit] < 0).forEach(bits::set);
        List<Integer> byDoubt = IntStream.range(0, PixelCode.BITS)
                .boxed()
                .sorted(Comparator.comparingDouble(bit -> Math.abs(readings[bit])))
                .toList();
        Optional<String> code = PixelCode.decode(bits);
        // A Gray code reaches every combination with one flip a step.
        for (int step = 1; step < 1 << DOUBTFUL_BITS && code.isEmpty(); step++) {
            bits.flip(byDoubt.get(Integer.numberOfTrailingZeros(step)));
            code = PixelCode.decode(bits);
        }
        return code;
    }
}
