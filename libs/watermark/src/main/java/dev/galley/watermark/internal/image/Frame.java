package dev.galley.watermark.internal.image;

import dev.galley.watermark.internal.layout.PageSize;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.util.stream.IntStream;

/**
 * One image of a file: the only one, or a page of a TIFF.
 *
 * @param orientation as EXIF and TIFF count it, from 1 (upright) to 8
 * @param dpiX pixels per inch, or 0 if the file does not say
 */
record Frame(BufferedImage pixels, int orientation, double dpiX, double dpiY) {

    /** The frame as it is displayed, in pixels that can take a blend of colours. */
    Frame upright() {
        ColorModel colors = pixels.getColorModel();
        boolean needsRotation = orientation >= 2 && orientation <= 8;
        int kind = colors.getColorSpace().getType();
        boolean blends =
                !(colors instanceof IndexColorModel) && (kind == ColorSpace.TYPE_RGB || kind == ColorSpace.TYPE_GRAY);
        if (kind == ColorSpace.TYPE_CMYK && !(colors.getColorSpace() instanceof ICC_ColorSpace)) {
            return new Frame(cmykToRgb(), orientation, dpiX, dpiY).upright();
        }
        if (blends && !needsRotation) {
            return this;
        }
        boolean sideways = needsRotation && orientation >= 5;
        BufferedImage upright = new BufferedImage(
                sideways ? pixels.getHeight() : pixels.getWidth(),
                sideways ? pixels.getWidth() : pixels.getHeight(),
                blendingType(colors));
        Graphics2D canvas = upright.createGraphics();
        canvas.setComposite(AlphaComposite.Src);
        canvas.drawImage(pixels, toUpright(pixels.getWidth(), pixels.getHeight()), null);
        canvas.dispose();
        return new Frame(upright, 1, sideways ? dpiY : dpiX, sideways ? dpiX : dpiY);
    }

    /** A picture counts as a page whose long side is A4's. A fax's pixels are not square. */
    PageSize pageSize() {
        double height = pixels.getHeight() * (hasResolution() ? dpiX / dpiY : 1);
        double scale = PageSize.A4 / Math.max(pixels.getWidth(), height);
        return new PageSize(pixels.getWidth() * scale, height * scale);
    }

    long bytes() {
        return (long) pixels.getWidth()
                * pixels.getHeight()
                * pixels.getColorModel().getPixelSize()
                / Byte.SIZE;
    }

    boolean hasResolution() {
        return dpiX > 0 && dpiY > 0;
    }

    /** CMYK with no profile, which the JDK would take for linear light and turn out far too pale. */
    private BufferedImage cmykToRgb() {
        BufferedImage rgb = new BufferedImage(pixels.getWidth(), pixels.getHeight(), BufferedImage.TYPE_3BYTE_BGR);
        double full = (1L << pixels.getColorModel().getComponentSize(0)) - 1;
        double[] inks = new double[pixels.getRaster().getNumBands()];
        for (int y = 0; y < rgb.getHeight(); y++) {
            for (int x = 0; x < rgb.getWidth(); x++) {
                pixels.getRaster().getPixel(x, y, inks);
                for (int band = 0; band < 3; band++) {
                    rgb.getRaster()
                            .setSample(x, y, band, Math.rint(255 * (1 - inks[band] / full) * (1 - inks[3] / full)));
                }
            }
        }
        return rgb;
    }

    private AffineTransform toUpright(int width, int height) {
        return switch (orientation) {
            case 2 -> new AffineTransform(-1, 0, 0, 1, width, 0);
            case 3 -> new AffineTransform(-1, 0, 0, -1, width, height);
            case 4 -> new AffineTransform(1, 0, 0, -1, 0, height);
            case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
            case 6 -> new AffineTransform(0, 1, -1, 0, height, 0);
            case 7 -> new AffineTransform(0, -1, -1, 0, height, width);
            case 8 -> new AffineTransform(0, -1, 1, 0, 0, width);
            default -> new AffineTransform();
        };
    }

    private static int blendingType(ColorModel colors) {
        if (colors.hasAlpha()) {
            return BufferedImage.TYPE_4BYTE_ABGR;
        }
        boolean grey = colors instanceof IndexColorModel colorMode
                ? IntStream.range(0, colorMode.getMapSize())
                        .allMatch(i -> colorMode.getRed(i) == colorMode.getGreen(i)
                                && colorMode.getRed(i) == colorMode.getBlue(i))
                : colors.getNumComponents() == 1;
        return grey ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_3BYTE_BGR;
    }
}
