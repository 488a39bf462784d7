package dev.galley.watermark.internal.image;

import dev.galley.watermark.internal.io.ResourceBudget;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;

/** A GIF's frames as they are displayed. The file holds only what changes from one frame to the next. */
final class GifFrames implements ImageMarker.Frames {

    private final ImageReader reader;
    private final BufferedImage screen;

    GifFrames(ImageReader reader, ResourceBudget budget) throws IOException {
        IIOMetadataNode size = GifMarker.element(reader.getStreamMetadata(), "LogicalScreenDescriptor")
                .orElseThrow();
        int width = Math.max(reader.getWidth(0), number(size, "logicalScreenWidth"));
        int height = Math.max(reader.getHeight(0), number(size, "logicalScreenHeight"));
        budget.checkPixels((long) width * height);
        this.reader = reader;
        this.screen = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    }

    @Override
    public Frame read(int index) throws IOException {
        BufferedImage change = reader.read(index);
        IIOMetadata metadata = reader.getImageMetadata(index);
        IIOMetadataNode place = GifMarker.element(metadata, "ImageDescriptor").orElseThrow();
        int left = number(place, "imageLeftPosition");
        int top = number(place, "imageTopPosition");
        BufferedImage displayed = new BufferedImage(screen.getColorModel(), screen.copyData(null), false, null);
        Graphics2D canvas = displayed.createGraphics();
        canvas.drawImage(change, left, top, null);
        canvas.dispose();

        String disposal = GifMarker.element(metadata, GifMarker.CONTROL)
                .map(control -> control.getAttribute("disposalMethod"))
                .orElse("none");
        Graphics2D next = screen.createGraphics();
        if (disposal.equals("restoreToBackgroundColor")) {
            next.setComposite(AlphaComposite.Clear);
            next.fillRect(left, top, change.getWidth(), change.getHeight());
        } else if (!disposal.equals("restoreToPrevious")) {
            next.drawImage(change, left, top, null);
        }
        next.dispose();
        return new Frame(displayed);
    }

    private static int number(IIOMetadataNode element, String attribute) {
        String value = element.getAttribute(attribute);
        return value.isEmpty() ? 0 : Integer.parseInt(value);
    }
}
