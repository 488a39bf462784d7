package dev.galley.watermark.internal.input;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The picture in a mark, with no more pixels than a mark can use. */
public record Logo(BufferedImage pixels) {

    private static final int MAX_SIDE = 600;
    private static final long MAX_PIXELS = 25_000_000;
    private static final Set<String> FORMATS = Set.of("png", "jpeg");

    public static void check(byte[] file) {
        decode(file);
    }

    public static Logo of(byte[] file) {
        BufferedImage image = decode(file);
        double scale = Math.min(1, (double) MAX_SIDE / Math.max(image.getWidth(), image.getHeight()));
        int width = Math.max(1, (int) (image.getWidth() * scale));
        int height = Math.max(1, (int) (image.getHeight() * scale));
        // Bilinear scaling drops pixels when it shrinks by more than half, so shrink in steps.
        do {
            image = scaled(image, Math.max(width, image.getWidth() / 2), Math.max(height, image.getHeight() / 2));
        } while (image.getWidth() > width || image.getHeight() > height);
        return new Logo(image);
    }

    public double aspectRatio() {
        return (double) pixels.getWidth() / pixels.getHeight();
    }

    private static BufferedImage scaled(BufferedImage image, int width, int height) {
        BufferedImage scaled = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D canvas = scaled.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        canvas.drawImage(image, 0, 0, width, height, null);
        canvas.dispose();
        return scaled;
    }

    private static BufferedImage decode(byte[] file) {
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            if (reader == null || !FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException("the mark's image must be a PNG or a JPEG");
            }
            try {
                reader.setInput(input);
                if ((long) reader.getWidth(0) * reader.getHeight(0) > MAX_PIXELS) {
                    throw new IllegalArgumentException("the mark's image has more than 25 million pixels");
                }
                return reader.read(0);
            } finally {
                reader.dispose();
            }
        } catch (IOException e) {
            throw new IllegalArgumentException("the mark's image is damaged: " + e.getMessage(), e);
        }
    }
}
