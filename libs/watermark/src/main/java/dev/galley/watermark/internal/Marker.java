package dev.galley.watermark.internal;

import dev.galley.watermark.Copies;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Recipient;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Marks the files of one type. */
public interface Marker {

    FileType type();

    /** Writes the whole marked file: a recipient's copy, if there is a recipient. */
    MarkResult mark(Job job, @Nullable Recipient recipient, OutputStream target) throws IOException;

    /** Draws the first page, with about this many pixels on its long side, or fewer if it has no more. */
    BufferedImage firstPage(Source source, int longSide);

    /** A marker whose copies share a base. */
    interface Splitting extends Marker {

        Copies prepare(Job job, OutputStream base) throws IOException;
    }
}
