package dev.galley.watermark.internal.image;

import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.io.SourceFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.InflaterInputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOInvalidTreeException;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Marks PNG images. Of an animated one, only the first frame is kept. */
public final class PngMarker extends ImageMarker {

    private static final String FORMAT = "javax_imageio_png_1.0";
    private static final List<String> SIZE_CHUNKS = List.of("pHYs");
    private static final List<String> SIZE_AND_COLOR_CHUNKS = List.of("cHRM", "gAMA", "iCCP", "pHYs", "sRGB");

    private static final int MAX_PROFILE_BYTES = 4 << 20;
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
    Frames frames(ImageReader reader, SourceFile source) {
        return index -> new Frame(reader.read(index), profileToApply(chunks(reader)), Exif.orientation(source), 0, 0);
    }

    @Override
    void write(Frame frame, ImageWriter writer, ImageReader reader, int index) throws IOException {
        IIOMetadataNode original = chunks(reader);
        IIOMetadataNode kept = new IIOMetadataNode(FORMAT);
        for (String name : hasProfileToApply(original) ? SIZE_CHUNKS : SIZE_AND_COLOR_CHUNKS) {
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

    private static IIOMetadataNode chunks(ImageReader reader) throws IOException {
        return (IIOMetadataNode) reader.getImageMetadata(0).getAsTree(FORMAT);
    }

    /** An RGB image keeps its profile. Others may change their colour type, which a profile has to match. */
    private static boolean hasProfileToApply(IIOMetadataNode chunks) {
        return chunks.getElementsByTagName("iCCP").getLength() > 0
                && !((IIOMetadataNode) chunks.getElementsByTagName("IHDR").item(0))
                        .getAttribute("colorType")
                        .startsWith("RGB");
    }

    private static byte @Nullable [] profileToApply(IIOMetadataNode chunks) {
        if (!hasProfileToApply(chunks)) {
            return null;
        }
        byte[] compressed =
                (byte[]) ((IIOMetadataNode) chunks.getElementsByTagName("iCCP").item(0)).getUserObject();
        try (InputStream profile = new InflaterInputStream(new ByteArrayInputStream(compressed))) {
            return profile.readNBytes(MAX_PROFILE_BYTES);
        } catch (IOException damaged) {
            return null;
        }
    }
}
