package dev.galley.watermark.internal.image;

import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.SourceFile;
import dev.galley.watermark.internal.marker.MarkResultBuilder;
import java.io.IOException;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;

/** Marks BMP images. One with transparency becomes a PNG, since the JDK writes no such BMP. */
public final class BmpMarker extends ImageMarker {

    public BmpMarker() {
        super(FileType.BMP, "bmp");
    }

    @Override
    String chooseOutputFormat(ImageReader reader, SourceFile source, MarkResultBuilder result) throws IOException {
        if (!reader.getRawImageType(0).getColorModel().hasAlpha()) {
            return "bmp";
        }
        result.addNote("a BMP with transparency cannot be written, so the marked file is a PNG");
        return "png";
    }

    @Override
    Frames frames(ImageReader reader, SourceFile source) {
        return index -> new Frame(reader.read(index));
    }

    @Override
    void write(Frame frame, ImageWriter writer, ImageReader reader, int index) throws IOException {
        writer.write(frame.pixels());
    }
}
