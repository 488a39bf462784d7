package dev.galley.watermark.internal.image;

import dev.galley.watermark.internal.layout.PageSize;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import org.jspecify.annotations.Nullable;

/**
 * One image of a file: the only one, a page of a TIFF, or a step of an animation.
 *
 * @param profile the ICC profile of grey, CMYK or palette pixels
 * @param orientation as EXIF and TIFF count it, from 1 (upright) to 8
 * @param dpiX pixels per inch, or 0 if the file does not say
 */
@SuppressWarnings("ArrayRecordComponent")
record Frame(BufferedImage pixels, byte @Nullable [] profile, int orientation, double dpiX, double dpiY) {

    Frame(BufferedImage pixels) {
        this(pixels, null, 1, 0, 0);
    }

    /** The frame as it is displayed, in pixels that can take a blend of greys or, if need be, of colours. */
    Frame toPaintable(boolean needsColor) {
        return new Frame(ColorConversion.toPaintable(pixels, profile, needsColor), null, orientation, dpiX, dpiY)
                .upright();
    }

    private Frame upright() {
        ColorModel colors = pixels.getColorModel();
        if (orientation < 2 || orientation > 8) {
            return this;
        }
        boolean sideways = orientation >= 5;
        BufferedImage upright = new BufferedImage(
                sideways ? pixels.getHeight() : pixels.getWidth(),
                sideways ? pixels.getWidth() : pixels.getHeight(),
                ColorConversion.typeFor(colors.hasAlpha(), colors.getNumComponents() == 1));
        Graphics2D canvas = upright.createGraphics();
        canvas.setComposite(AlphaComposite.Src);
        canvas.drawImage(pixels, toUpright(pixels.getWidth(), pixels.getHeight()), null);
        canvas.dispose();
        return new Frame(upright, null, 1, sideways ? dpiY : dpiX, sideways ? dpiX : dpiY);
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
}
