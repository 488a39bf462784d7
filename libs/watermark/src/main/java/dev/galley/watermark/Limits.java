package dev.galley.watermark;

import java.time.Duration;

/**
 * Upper bounds on the work for one file.
 *
 * @param imagePixels of one image, or one page of a TIFF
 * @param textLength of a mark's template, in characters
 * @param decompressedBytes the total of all streams that must be decompressed; a PDF's images and fonts are copied
 *     compressed and do not count
 */
public record Limits(
        long fileBytes, int pages, long imagePixels, int textLength, long decompressedBytes, Duration time) {

    public static final Limits DEFAULTS =
            new Limits(256L << 20, 20_000, 200_000_000, 500, 1L << 30, Duration.ofSeconds(60));

    public Limits {
        if (fileBytes < 1 || pages < 1 || imagePixels < 1 || textLength < 1 || decompressedBytes < 1) {
            throw new IllegalArgumentException("every limit must be above zero");
        }
        if (time.isNegative() || time.isZero()) {
            throw new IllegalArgumentException("the time limit must be above zero");
        }
    }
}
