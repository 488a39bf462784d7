package dev.galley.watermark.internal.marker;

import dev.galley.watermark.Copies;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.SourceFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Marks the files of one type. */
public interface Marker {

    FileType type();

    /** Writes the whole marked file: a recipient's copy, if there is a recipient. */
    MarkResult mark(MarkingJob job, @Nullable Recipient recipient, OutputStream target) throws IOException;

    /** Draws the first page, with about this many pixels on its long side, or fewer if it has no more. */
    BufferedImage firstPage(SourceFile source, int longSide);

    /** The trace codes in a found file, which may have been through other programs. */
    List<String> trace(SourceFile source) throws IOException;

    /** A marker whose copies share a base. */
    interface WithSharedBase extends Marker {

        Copies prepare(MarkingJob job, OutputStream base) throws IOException;
    }
}
