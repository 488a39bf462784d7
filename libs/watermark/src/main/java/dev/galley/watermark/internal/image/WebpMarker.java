package dev.galley.watermark.internal.image;

import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.SourceFile;
import dev.galley.watermark.internal.marker.MarkResultBuilder;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.Set;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.ImageInputStream;

/**
 * Marks WebP images. No pure Java library writes WebP, so a photograph becomes a JPEG, and an image that is lossless or has
 * transparency becomes a PNG.
 */
public final class WebpMarker extends ImageMarker {

    private static final int FILE_HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final int MAX_CHUNK_TYPES = 100;

    public WebpMarker() {
        super(FileType.WEBP, "webp");
    }

    @Override
    ImageReader newReader(SourceFile source) throws IOException {
        return new WebPImageReaderSpi().createReaderInstance();
    }

    @Override
    String chooseOutputFormat(ImageReader reader, SourceFile source, MarkResultBuilder result) throws IOException {
        Set<String> chunks = chunkTypes(source);
        boolean photograph = chunks.contains("VP8 ")
                && !reader.getRawImageType(0).getColorModel().hasAlpha();
        result.addNote("WebP cannot be written, so the marked file is a " + (photograph ? "JPEG" : "PNG")
                + (chunks.contains("ANIM") ? " of the animation's first frame" : ""));
        return photograph ? "jpeg" : "png";
    }

    @Override
    Frames frames(ImageReader reader, SourceFile source) {
        return index -> new Frame(reader.read(index), null, Exif.orientation(source), 0, 0);
    }

    @Override
    void write(Frame frame, ImageWriter writer, ImageReader reader, int index) throws IOException {
        if (writer.getDefaultWriteParam() instanceof JPEGImageWriteParam) {
            JpegMarker.write(frame, writer);
        } else {
            writer.write(frame.pixels());
        }
    }

    /** Also refuses a file that is shorter than its header says: the reader would make up the missing pixels. */
    private Set<String> chunkTypes(SourceFile source) throws IOException {
        ImageInputStream input = new SourceImageInputStream(source);
        input.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        input.seek(4);
        long end = CHUNK_HEADER_BYTES + input.readUnsignedInt();
        if (end > source.length()) {
            throw type().cutShort();
        }
        Set<String> types = new HashSet<>();
        for (long at = FILE_HEADER_BYTES; at + CHUNK_HEADER_BYTES <= end && types.size() < MAX_CHUNK_TYPES; ) {
            types.add(source.text(at, 4));
            input.seek(at + 4);
            long length = input.readUnsignedInt();
            at += CHUNK_HEADER_BYTES + length + length % 2;
        }
        return types;
    }
}
