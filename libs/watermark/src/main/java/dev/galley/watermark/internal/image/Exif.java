package dev.galley.watermark.internal.image;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.exif.ExifIFD0Directory;
import dev.galley.watermark.internal.io.SourceFile;
import java.io.IOException;
import org.apache.pdfbox.io.RandomAccessInputStream;

/** Reads the one EXIF field that decides what a picture looks like. */
final class Exif {

    private Exif() {}

    /** A picture whose EXIF cannot be read is displayed as it is stored. */
    static int orientation(SourceFile source) {
        try {
            ExifIFD0Directory exif = ImageMetadataReader.readMetadata(new RandomAccessInputStream(source))
                    .getFirstDirectoryOfType(ExifIFD0Directory.class);
            Integer orientation = exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
            return orientation == null ? 1 : orientation;
        } catch (ImageProcessingException | IOException unreadable) {
            return 1;
        }
    }
}
