package dev.galley.watermark.internal.image;

import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reduces a marked GIF frame to 256 colours again. The JDK's writer would merge similar colours all over the picture. This
 * keeps the colours that fill the most of it, and spreads what the others lose over the neighbouring pixels, so that each
 * area keeps its brightness and with it a hidden code.
 */
final class Palette {

    private static final int SIZE = 256;
    private static final int TRANSPARENT = 0;
    private static final int OPAQUE = 0xFF000000;

    /** A GIF has no partial transparency, and a faint mark must not vanish where the picture is transparent. */
    private static final int LEAST_VISIBLE_ALPHA = 24;

    private static final int CACHE_SIZE = 1 << 16;

    private final int[] colors;
    private final int[] cachedColors = new int[CACHE_SIZE];
    private final byte[] cachedIndexes = new byte[CACHE_SIZE];

    private Palette(int[] colors) {
        this.colors = colors;
    }

    static BufferedImage reduce(BufferedImage image) {
        int width = image.getWidth();
        int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        Arrays.setAll(pixels, i -> onWhite(pixels[i]));
        Palette palette = new Palette(choose(pixels));
        int transparentIndex = palette.colors[0] == TRANSPARENT ? 0 : -1;
        BufferedImage indexed = new BufferedImage(
                width,
                image.getHeight(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(
                        Byte.SIZE,
                        SIZE,
                        Arrays.copyOf(palette.colors, SIZE),
                        0,
                        false,
                        transparentIndex,
                        DataBuffer.TYPE_BYTE));
        palette.dither(pixels, indexed.getRaster());
        return indexed;
    }

    private static int onWhite(int argb) {
        int alpha = argb >>> 24;
        int color = OPAQUE;
        for (int band = 0; band < 3; band++) {
            color |= (0xFF - (0xFF - sample(argb, band)) * alpha / 0xFF) << (Byte.SIZE * band);
        }
        return alpha < LEAST_VISIBLE_ALPHA ? TRANSPARENT : color;
    }

    /** Takes, time and again, the colour whose pixels are the worst served by those taken so far. */
    private static int[] choose(int[] pixels) {
        Map<Integer, int[]> counts = new HashMap<>();
        for (int pixel : pixels) {
            counts.computeIfAbsent(pixel, any -> new int[1])[0]++;
        }
        List<Integer> chosen = new ArrayList<>();
        if (counts.remove(TRANSPARENT) != null) {
            chosen.add(TRANSPARENT);
        }
        int[] candidates =
                counts.keySet().stream().mapToInt(color -> color).sorted().toArray();
        long[] weights = Arrays.stream(candidates)
                .mapToLong(color -> requireNonNull(counts.get(color))[0])
                .toArray();
        int[] distances = new int[candidates.length];
        Arrays.fill(distances, Integer.MAX_VALUE);
        int wanted = Math.min(SIZE, chosen.size() + candidates.length);
        while (chosen.size() < wanted) {
            int worst = 0;
            for (int i = 1; i < candidates.length; i++) {
                worst = weights[i] * distances[i] > weights[worst] * distances[worst] ? i : worst;
            }
            int color = candidates[worst];
            chosen.add(color);
            Arrays.setAll(distances, i -> Math.min(distances[i], distance(color, candidates[i])));
        }
        return chosen.stream().mapToInt(color -> color).toArray();
    }

    /** Half of a pixel's error goes to its right, and half to below it. */
    private void dither(int[] pixels, WritableRaster target) {
        int width = target.getWidth();
        float[][] errors = new float[3][width + 1];
        for (int at = 0; at < pixels.length; at++) {
            int x = at % width;
            if (pixels[at] == TRANSPARENT) {
                continue;
            }
            int wanted = OPAQUE;
            for (int band = 0; band < 3; band++) {
                errors[band][x] = Math.max(0, Math.min(0xFF, errors[band][x] + sample(pixels[at], band)));
                wanted |= Math.round(errors[band][x]) << (Byte.SIZE * band);
            }
            int index = nearest(wanted);
            target.setSample(x, at / width, 0, index);
            for (int band = 0; band < 3; band++) {
                errors[band][x] = (errors[band][x] - sample(colors[index], band)) / 2;
                errors[band][x + 1] += errors[band][x];
            }
        }
    }

    private int nearest(int color) {
        int slot = (color * 0x9E3779B1) >>> 16;
        if (cachedColors[slot] != color) {
            int best = colors.length - 1;
            int least = Integer.MAX_VALUE;
            for (int i = 0; i < colors.length; i++) {
                int distance = distance(color, colors[i]);
                if (distance < least && colors[i] != TRANSPARENT) {
                    best = i;
                    least = distance;
                }
            }
            cachedColors[slot] = color;
            cachedIndexes[slot] = (byte) best;
        }
        return Byte.toUnsignedInt(cachedIndexes[slot]);
    }

    /** Blue is band 0. */
    private static int sample(int color, int band) {
        return (color >> (Byte.SIZE * band)) & 0xFF;
    }

    private static int distance(int one, int other) {
        int red = sample(one, 2) - sample(other, 2);
        int green = sample(one, 1) - sample(other, 1);
        int blue = sample(one, 0) - sample(other, 0);
        return red * red + green * green + blue * blue;
    }
}
