package dev.galley.watermark.internal.marker;

import dev.galley.watermark.internal.io.SourceFile;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Renders a file's first page as a small PNG. */
public final class ThumbnailRenderer {

    private ThumbnailRenderer() {}

    /** The page is drawn at twice the size and then halved, which keeps thin lines and small print. */
    public static byte[] renderPng(Marker marker, SourceFile source, int longSide) throws IOException {
        BufferedImage page = marker.firstPage(source, 2 * longSide);
        double scale = Math.min(1, (double) longSide / Math.max(page.getWidth(), page.getHeight()));
        BufferedImage small = new BufferedImage(
                scaled(page.getWidth(), scale), scaled(page.getHeight(), scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = small.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        canvas.drawImage(page, 0, 0, small.getWidth(), small.getHeight(), Color.WHITE, null);
        canvas.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(small, "png", out);
        }
        return png.toByteArray();
    }

    private static int scaled(int pixels, double scale) {
        return (int) Math.max(1, Math.round(pixels * scale));
    }
}
