package dev.galley.watermark.internal.image;

import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.io.SourceFile;
import java.io.IOException;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOInvalidTreeException;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.w3c.dom.Node;

/** Marks PNG images. Of an animated one, only the first frame is kept. */
public final class PngMarker extends ImageMarker {

    private static final String FORMAT = "javax_imageio_png_1.0";
    private static final List<String> KEPT_CHUNKS = List.of("cHRM", "gAMA", "iCCP", "pHYs", "sRGB");

    private static final int SIGNATURE_BYTES = 8;
    private static final int CHUNK_FRAME_BYTES = 12;
    private static final int IEND = 0x49454E44;

    public PngMarker() {
        super(FileType.PNG, "png");
    }

    /** Walks the chunks to the last one: the JDK takes a chunk that is cut off for a malformed one. */
    @Override
    int frameCount(ImageReader reader, ResourceBudget budget) throws IOException {
        ImageInputStream input = (ImageInputStream) reader.getInput();
        long next = SIGNATURE_BYTES;
        do {
            input.seek(next);
            next += CHUNK_FRAME_BYTES + input.readUnsignedInt();
        } while (input.readInt() != IEND);
        input.seek(0);
        return 1;
    }

    @Override
    Frame read(ImageReader reader, int index, SourceFile source) throws IOException {
        return new Frame(reader.read(index), Exif.orientation(source), 0, 0);
    }

    @Override
    void write(Frame frame, ImageWriter writer, ImageReader reader, int index) throws IOException {
        IIOMetadataNode original =
                (IIOMetadataNode) reader.getImageMetadata(index).getAsTree(FORMAT);
        IIOMetadataNode kept = new IIOMetadataNode(FORMAT);
        for (String name : KEPT_CHUNKS) {
            Node chunk = original.getElementsByTagName(name).item(0);
            if (chunk != null) {
                kept.appendChild(original.removeChild(chunk));
            }
        }
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame.pixels()), null);
        try {
            metadata.mergeTree(FORMAT, kept);
        } catch (IIOInvalidTreeException invalidChunk) {
            // Viewers ignore such a chunk too.
        }
        writer.write(new IIOImage(frame.pixels(), null, metadata));
    }
}
