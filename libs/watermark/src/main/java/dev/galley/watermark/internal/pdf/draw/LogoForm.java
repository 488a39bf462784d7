package dev.galley.watermark.internal.pdf.draw;

import dev.galley.watermark.internal.input.Logo;
import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.pdf.write.Reference;

/** A logo as a form that fills the unit square. */
final class LogoForm {

    /** A 4 by 4 ordered dither. */
    private static final int[] THRESHOLDS = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private LogoForm() {}

    static Reference add(Logo logo, GlyphRenderer glyphRenderer, NewObjects newObjects) {
        int width = logo.pixels().getWidth();
        int height = logo.pixels().getHeight();
        int[] argb = logo.pixels().getRGB(0, 0, width, height, null, 0, width);
        byte[] colors = new byte[3 * argb.length];
        byte[] alphas = new byte[argb.length];
        for (int i = 0; i < argb.length; i++) {
            alphas[i] = (byte) (argb[i] >>> 24);
            colors[3 * i] = (byte) (argb[i] >> 16);
            colors[3 * i + 1] = (byte) (argb[i] >> 8);
            colors[3 * i + 2] = (byte) argb[i];
        }
        String image = "/Type/XObject/Subtype/Image/Width " + width + "/Height " + height;
        ColorMode colorMode = glyphRenderer.colorMode();
        String mask = colorMode.hasTransparency()
                ? "/SMask "
                        + newObjects.add(
                                NewStream.compressed(image + "/BitsPerComponent 8/ColorSpace/DeviceGray", alphas))
                : "/Mask "
                        + newObjects.add(NewStream.compressed(
                                image + "/ImageMask true",
                                ditherMask(alphas, width, glyphRenderer.style().opacity())));
        String space = colorMode.isCalibrated() ? ColorMode.CALIBRATED_RGB : "/DeviceRGB";
        Reference picture =
                newObjects.add(NewStream.compressed(image + "/BitsPerComponent 8/ColorSpace" + space + mask, colors));
        return newObjects.add(NewStream.uncompressed(
                "/Type/XObject/Subtype/Form/BBox[0 0 1 1]/Resources<<" + glyphRenderer.resources() + "/XObject<</I "
                        + picture + ">>>>",
                colorMode.hasTransparency() ? "/A gs/I Do" : "/I Do"));
    }

    /** Where there is no transparency, the page shows through holes instead. A set bit is a hole. */
    private static byte[] ditherMask(byte[] alphas, int width, double opacity) {
        int rowBytes = (width + 7) / 8;
        byte[] bits = new byte[rowBytes * (alphas.length / width)];
        for (int i = 0; i < alphas.length; i++) {
            int x = i % width;
            int y = i / width;
            if ((alphas[i] & 0xff) / 255.0 * opacity * THRESHOLDS.length <= THRESHOLDS[y % 4 * 4 + x % 4] + 0.5) {
                bits[y * rowBytes + x / 8] |= (byte) (0x80 >> (x % 8));
            }
        }
        return bits;
    }
}
