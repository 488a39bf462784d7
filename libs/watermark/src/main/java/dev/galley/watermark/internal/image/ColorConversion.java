package dev.galley.watermark.internal.image;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Brings pixels into sRGB, or into plain grey, where a mark can be blended into them. Java 2D cannot be left to do it: it
 * takes grey with alpha and CMYK for linear light, and turns them out far too pale.
 */
final class ColorConversion {

    private static final int FULL = 0xFFFF;
    private static final int PER_LEVEL = FULL / 0xFF;

    private final int components;
    private final @Nullable ProfileTransform toSrgb;

    private ColorConversion(int components, @Nullable ICC_Profile profile) {
        this.components = components;
        this.toSrgb =
                profile == null || profile.getNumComponents() != components ? null : new ProfileTransform(profile);
    }

    /**
     * RGB pixels are returned as they are.
     *
     * @param profile the file's ICC profile; one that cannot be used is ignored, as viewers ignore it
     * @param needsColor whether grey pixels must become RGB
     */
    static BufferedImage toPaintable(BufferedImage image, byte @Nullable [] profile, boolean needsColor) {
        ColorModel colors = image.getColorModel();
        int space = colors.getColorSpace().getType();
        if (colors instanceof IndexColorModel palette) {
            boolean grey = isGrey(palette) && !needsColor;
            BufferedImage expanded = copy(image, typeFor(palette.hasAlpha(), grey));
            return profile == null ? expanded : convert(expanded, profile, grey);
        }
        if (space == ColorSpace.TYPE_GRAY) {
            return profile == null && !needsColor && !colors.hasAlpha() ? image : convert(image, profile, !needsColor);
        }
        if (space == ColorSpace.TYPE_CMYK) {
            return convert(image, profile, false);
        }
        boolean wholeBytes = colors.getComponentSize(0) % Byte.SIZE == 0 && !colors.isAlphaPremultiplied();
        return space == ColorSpace.TYPE_RGB && wholeBytes ? image : copy(image, typeFor(colors.hasAlpha(), false));
    }

    static int typeFor(boolean alpha, boolean grey) {
        if (alpha) {
            return BufferedImage.TYPE_4BYTE_ABGR;
        }
        return grey ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_3BYTE_BGR;
    }

    private static BufferedImage convert(BufferedImage image, byte @Nullable [] profile, boolean grey) {
        int components = image.getColorModel().getNumColorComponents();
        if (profile != null) {
            try {
                ICC_Profile parsed = ICC_Profile.getInstance(profile);
                // An expanded palette is RGB with a grey profile, or grey with an RGB profile, in equal samples.
                boolean repeats = components + parsed.getNumComponents() == 4;
                return new ColorConversion(repeats ? parsed.getNumComponents() : components, parsed)
                        .convert(image, grey);
            } catch (IllegalArgumentException | CMMException unusable) {
                // The pixels are taken as they are.
            }
        }
        return new ColorConversion(components, null).convert(image, grey);
    }

    private BufferedImage convert(BufferedImage image, boolean grey) {
        image.coerceData(false);
        int width = image.getWidth();
        boolean alpha = image.getColorModel().hasAlpha();
        BufferedImage converted = new BufferedImage(width, image.getHeight(), typeFor(alpha, grey));
        WritableRaster target = converted.getRaster();
        WritableRaster sourceRow = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, width, 1, components, null);
        WritableRaster rgbRow = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, width, 1, 3, null);
        int lastColorBand = image.getColorModel().getNumColorComponents() - 1;
        int[] samples = new int[width];
        for (int y = 0; y < image.getHeight(); y++) {
            for (int band = 0; band < components; band++) {
                sourceRow.setSamples(
                        0, 0, width, 1, band, read(image.getRaster(), y, Math.min(band, lastColorBand), samples));
            }
            toRgb(sourceRow, rgbRow);
            for (int band = 0; band < converted.getColorModel().getNumColorComponents(); band++) {
                target.setSamples(0, y, width, 1, band, toBytes(rgbRow.getSamples(0, 0, width, 1, band, samples)));
            }
            if (alpha) {
                target.setSamples(0, y, width, 1, 3, toBytes(read(image.getRaster(), y, lastColorBand + 1, samples)));
            }
        }
        return converted;
    }

    private void toRgb(Raster source, WritableRaster rgb) {
        if (toSrgb != null) {
            toSrgb.apply(source, rgb);
            return;
        }
        for (int x = 0; x < source.getWidth(); x++) {
            for (int band = 0; band < 3; band++) {
                long sample = source.getSample(x, 0, Math.min(band, components - 1));
                long light = components == 4 ? (FULL - sample) * (FULL - source.getSample(x, 0, 3)) / FULL : sample;
                rgb.setSample(x, 0, band, (int) light);
            }
        }
    }

    /** One band of one row, scaled to 16 bits. */
    private static int[] read(Raster raster, int y, int band, int[] samples) {
        long highest = (1L << raster.getSampleModel().getSampleSize(band)) - 1;
        raster.getSamples(0, y, samples.length, 1, band, samples);
        Arrays.setAll(samples, x -> (int) (Integer.toUnsignedLong(samples[x]) * FULL / highest));
        return samples;
    }

    private static int[] toBytes(int[] samples) {
        Arrays.setAll(samples, x -> (samples[x] + PER_LEVEL / 2) / PER_LEVEL);
        return samples;
    }

    private static BufferedImage copy(BufferedImage image, int type) {
        BufferedImage copy = new BufferedImage(image.getWidth(), image.getHeight(), type);
        Graphics2D canvas = copy.createGraphics();
        canvas.setComposite(AlphaComposite.Src);
        canvas.drawImage(image, 0, 0, null);
        canvas.dispose();
        return copy;
    }

    private static boolean isGrey(IndexColorModel palette) {
        return IntStream.range(0, palette.getMapSize())
                .allMatch(i -> palette.getRed(i) == palette.getGreen(i) && palette.getRed(i) == palette.getBlue(i));
    }
}
