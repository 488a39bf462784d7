package dev.galley.watermark.internal.image;

import dev.galley.watermark.internal.input.Logo;
import dev.galley.watermark.internal.layout.MarkBlock;
import dev.galley.watermark.internal.layout.MarkStyle;
import dev.galley.watermark.internal.layout.PageSize;
import dev.galley.watermark.internal.layout.Placement;
import dev.galley.watermark.internal.layout.RecipientLine;
import dev.galley.watermark.internal.text.Glyph;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paints placements into a frame. */
final class FramePainter implements AutoCloseable {

    private final Graphics2D canvas;
    private final AffineTransform toPixels;
    private final List<Glyph> pageDigits;
    private int digitsPainted;

    FramePainter(Frame frame, List<Glyph> pageDigits) {
        BufferedImage pixels = frame.pixels();
        PageSize pageSize = frame.pageSize();
        this.pageDigits = pageDigits;
        this.toPixels = new AffineTransform(
                pixels.getWidth() / pageSize.width(),
                0,
                0,
                -pixels.getHeight() / pageSize.height(),
                0,
                pixels.getHeight());
        this.canvas = pixels.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    }

    void paint(Placement placement, MarkStyle style, @Nullable Logo logo) {
        canvas.setComposite(AlphaComposite.SrcOver.derive((float) style.opacity()));
        canvas.setStroke(new BasicStroke(style.haloWidth(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        MarkBlock block = placement.grid().block();
        for (AffineTransform tile : placement.grid().tiles()) {
            canvas.setTransform(toPixels);
            canvas.transform(placement.toPage());
            canvas.transform(tile);
            Rectangle2D box = block.logoBox();
            if (box != null && logo != null) {
                BufferedImage picture = logo.pixels();
                AffineTransform toBox = AffineTransform.getTranslateInstance(box.getX(), box.getMaxY());
                toBox.scale(box.getWidth() / picture.getWidth(), -box.getHeight() / picture.getHeight());
                canvas.drawImage(picture, toBox, null);
            }
            canvas.scale(1.0 / Glyph.EM, 1.0 / Glyph.EM);
            Shape text = outline(block);
            canvas.setColor(new Color(style.haloRgb()));
            canvas.draw(text);
            canvas.setColor(new Color(style.rgb()));
            canvas.fill(text);
        }
    }

    void paintLabel(Placement inStrip, AffineTransform toDisplayed) {
        MarkBlock block = inStrip.grid().block();
        canvas.setComposite(AlphaComposite.SrcOver);
        canvas.setTransform(toPixels);
        canvas.transform(toDisplayed);
        canvas.transform(inStrip.toPage());
        canvas.setColor(new Color(RecipientLine.LABEL_RGB));
        canvas.fill(block.bounds(RecipientLine.LABEL_BORDER));
        canvas.scale(1.0 / Glyph.EM, 1.0 / Glyph.EM);
        canvas.setColor(new Color(RecipientLine.TEXT_RGB));
        canvas.fill(outline(block));
    }

    private Shape outline(MarkBlock block) {
        Path2D text = new Path2D.Double();
        for (MarkBlock.PositionedLine line : block.lines()) {
            AffineTransform pen = AffineTransform.getTranslateInstance(line.x() * Glyph.EM, line.y() * Glyph.EM);
            for (Glyph glyph : line.line().glyphs()) {
                Glyph shown = glyph.isPageDigit() ? pageDigits.get(digitsPainted++ % pageDigits.size()) : glyph;
                Shape outline = shown.outline();
                if (outline != null) {
                    text.append(outline.getPathIterator(pen), false);
                }
                pen.translate(glyph.advance(), 0);
            }
        }
        return text;
    }

    @Override
    public void close() {
        canvas.dispose();
    }
}
