package dev.galley.watermark.internal.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.galley.watermark.internal.pdf.read.PdfFile;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;

/** A document's XMP metadata, which may be empty. */
final class Xmp {

    private final byte[] bytes;
    private final String ascii;

    Xmp(PdfFile file) {
        COSStream metadata = file.catalog().getCOSStream(COSName.METADATA);
        this.bytes = metadata == null ? new byte[0] : file.decoder().decodeWhole(metadata);
        String text = new String(bytes, ISO_8859_1);
        this.ascii = text.indexOf('\0') < 0 ? text : text.replace("\0", "");
    }

    /** Enough to look for a name without an XML parser. Dropping zero bytes makes ASCII of UTF-16 too. */
    String ascii() {
        return ascii;
    }

    InputStream open() {
        return new ByteArrayInputStream(bytes);
    }
}
