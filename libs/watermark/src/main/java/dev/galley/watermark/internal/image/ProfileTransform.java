package dev.galley.watermark.internal.image;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Converts samples of 16 bits from an ICC profile to sRGB. */
final class ProfileTransform {

    private static final int FULL = 0xFFFF;
    private static final int INKS = 4;

    private final ColorConvertOp toSrgb;
    private final int @Nullable [] darkened;

    ProfileTransform(ICC_Profile profile) {
        this.toSrgb =
                new ColorConvertOp(new ICC_Profile[] {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
        this.darkened = profile.getNumComponents() == INKS ? compensateBlackPoint(toSrgb) : null;
    }

    void apply(Raster row, WritableRaster rgb) {
        toSrgb.filter(row, rgb);
        int[] table = darkened;
        if (table != null) {
            int[] samples = rgb.getPixels(0, 0, rgb.getWidth(), 1, (int[]) null);
            Arrays.setAll(samples, i -> table[samples[i]]);
            rgb.setPixels(0, 0, rgb.getWidth(), 1, samples);
        }
    }

    /** Viewers show the darkest ink as black (ISO 18619). The JDK has no option for that, and its shadows are grey. */
    private static int[] compensateBlackPoint(ColorConvertOp toSrgb) {
        WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, 1, 1, INKS, null);
        WritableRaster rgb = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, 1, 1, 3, null);
        inks.setPixel(0, 0, new int[] {FULL, FULL, FULL, FULL});
        int[] darkest = toSrgb.filter(inks, rgb).getPixel(0, 0, new int[3]);
        double black = 0.2126 * toLight(darkest[0]) + 0.7152 * toLight(darkest[1]) + 0.0722 * toLight(darkest[2]);
        return IntStream.rangeClosed(0, FULL)
                .map(sample -> toSample(Math.max(0, toLight(sample) - black) / (1 - black)))
                .toArray();
    }

    private static double toLight(int sample) {
        double value = (double) sample / FULL;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private static int toSample(double light) {
        return (int) Math.round(FULL * (light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055));
    }
}
