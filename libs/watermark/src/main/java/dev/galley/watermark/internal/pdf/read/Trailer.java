package dev.galley.watermark.internal.pdf.read;

import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/**
 * The trailers of all of a file's revisions as one.
 *
 * @param inStream whether the newest revision has a cross-reference stream, and not a table
 */
record Trailer(COSDictionary entries, boolean inStream) {

    /** The entries that describe the document and not one revision's cross-references, and the file's size. */
    static final List<COSName> KEYS = List.of(COSName.ROOT, COSName.INFO, COSName.ENCRYPT, COSName.ID, COSName.SIZE);
}
