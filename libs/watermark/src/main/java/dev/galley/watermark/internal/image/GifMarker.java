package dev.galley.watermark.internal.image;

import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.io.SourceFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Optional;
import javax.imageio.IIOImage;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;

/** Marks every frame of a GIF, and keeps its timing. Each frame is written whole, with a palette of its own. */
public final class GifMarker extends ImageMarker {

    private static final String FORMAT = "javax_imageio_gif_image_1.0";
    static final String CONTROL = "GraphicControlExtension";

    public GifMarker() {
        super(FileType.GIF, "gif");
    }

    /** The JDK leaves out a last frame that is cut off, and fills up one that is only partly there. */
    @Override
    int frameCount(ImageReader reader, ResourceBudget budget) throws IOException {
        GifBlocks.requireTrailer((ImageInputStream) reader.getInput());
        int frames = reader.getNumImages(true);
        if (frames == 0) {
            throw new IOException("it has no frames");
        }
        budget.checkPages(frames);
        return frames;
    }

    @Override
    int pageCount(int frameCount) {
        return 1;
    }

    @Override
    Frames frames(ImageReader reader, SourceFile source) throws IOException {
        return new GifFrames(reader, source.budget());
    }

    @Override
    void write(Frame frame, ImageWriter writer, ImageReader reader, int index) throws IOException {
        BufferedImage indexed = Palette.reduce(frame.pixels());
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(indexed), null);
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(FORMAT);
        IIOMetadata original = reader.getImageMetadata(index);
        IIOMetadataNode control =
                (IIOMetadataNode) tree.getElementsByTagName(CONTROL).item(0);
        control.setAttribute("disposalMethod", "restoreToBackgroundColor");
        element(original, CONTROL).ifPresent(old -> control.setAttribute("delayTime", old.getAttribute("delayTime")));
        if (index == 0) {
            loopCount(original).ifPresent(tree::appendChild);
            writer.prepareWriteSequence(null);
        }
        metadata.setFromTree(FORMAT, tree);
        writer.writeToSequence(new IIOImage(indexed, null, metadata), null);
    }

    @Override
    void finish(ImageWriter writer) throws IOException {
        writer.endWriteSequence();
    }

    static Optional<IIOMetadataNode> element(IIOMetadata metadata, String name) {
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        return Optional.ofNullable(
                (IIOMetadataNode) tree.getElementsByTagName(name).item(0));
    }

    /** Netscape's extension, without the others, which may hold XMP. */
    private static Optional<IIOMetadataNode> loopCount(IIOMetadata original) {
        return element(original, "ApplicationExtensions").map(extensions -> {
            for (int i = extensions.getLength() - 1; i >= 0; i--) {
                if (!((IIOMetadataNode) extensions.item(i))
                        .getAttribute("applicationID")
                        .equals("NETSCAPE")) {
                    extensions.removeChild(extensions.item(i));
                }
            }
            return extensions;
        });
    }
}
