package dev.galley.watermark.internal.image;

import dev.galley.watermark.internal.input.TraceCode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * The format of the code that is hidden in an image. Copies that were sent depend on it, so it must never change.
 *
 * <p>The image is divided into a grid of cells, and each cell stands for one bit of the code and its checksum. A cell's mean
 * brightness is moved towards one of two interleaved scales, the one for 0 or the one for 1 (quantization index modulation).
 * Saving as JPEG and resizing both keep the mean brightness of an area, and the picture's own content does not disturb the
 * reading.
 */
record PixelCode(int columns, int rows) {

    static final int BITS = 82;

    /** A grid's sides are powers of two, so a reader gets every grid from the finest one. */
    static final int MAX_SIDE = 128;

    static final int MIN_SIDE = 8;

    /** Every frame of a file has the code, and a reader tries so many of them. */
    static final int FRAMES_SEARCHED = 10;

    private static final int MIN_CELLS = 1024;
    private static final int USUAL_CELL_PIXELS = 7;
    private static final int MIN_CELL_PIXELS = 4;
    private static final int SYMBOL_BITS = 5;
    private static final int CODE_BITS = TraceCode.SYMBOLS * SYMBOL_BITS;

    /** The distance between two steps of a scale, in levels of 255. */
    private static final double STEP = 12;

    /** Each cell's scales are shifted, so that an even area holds no bit by nature. */
    private static final double[] SHIFTS = DoubleStream.generate(new Random(0x47616C6C6579L)::nextDouble)
            .limit(MAX_SIDE * MAX_SIDE)
            .toArray();

    /** The finest grid whose cells are about as large as JPEG's blocks. A small image makes do with smaller cells, or has none. */
    static Optional<PixelCode> forImage(int width, int height) {
        return IntStream.iterate(USUAL_CELL_PIXELS, cell -> cell >= MIN_CELL_PIXELS, cell -> cell - 1)
                .mapToObj(cell -> new PixelCode(side(width / cell), side(height / cell)))
                .filter(PixelCode::isValid)
                .findFirst();
    }

    private static int side(int cells) {
        return Math.min(MAX_SIDE, Integer.highestOneBit(cells));
    }

    boolean isValid() {
        return Math.min(columns, rows) >= MIN_SIDE && cells() >= MIN_CELLS;
    }

    int cells() {
        return columns * rows;
    }

    /** Cells are counted row by row. A bit's cells are spread over the whole image. */
    IntStream cellsOf(int bit) {
        return IntStream.iterate(bit, cell -> cell < cells(), cell -> cell + BITS);
    }

    /** From 1 for a brightness on the cell's scale for 0, to -1 for one on its scale for 1. */
    double reading(int cell, double brightness) {
        return StrictMath.cos(2 * Math.PI * (brightness / STEP + SHIFTS[cell]));
    }

    static BitSet encode(String code) {
        long value = 0;
        for (int symbol : TraceCode.symbols(code)) {
            value = value << SYMBOL_BITS | symbol;
        }
        CRC32 checksum = new CRC32();
        checksum.update(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
        return BitSet.valueOf(
                new long[] {value | checksum.getValue() << CODE_BITS, checksum.getValue() >>> (Long.SIZE - CODE_BITS)});
    }

    /** Empty if the checksum is wrong. */
    static Optional<String> decode(BitSet bits) {
        long value = Arrays.copyOf(bits.toLongArray(), 1)[0];
        int[] symbols = new int[TraceCode.SYMBOLS];
        Arrays.setAll(symbols, i -> (int) (value >> (CODE_BITS - SYMBOL_BITS * (i + 1))) & 31);
        return Optional.of(TraceCode.printed(symbols))
                .filter(code -> encode(code).equals(bits));
    }
}
