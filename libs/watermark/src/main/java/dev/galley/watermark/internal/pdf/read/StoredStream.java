package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.ByteSink;
import dev.galley.watermark.internal.Source;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessRead;

/** A stream that knows where it lies in the file. Every stream of a {@link PdfFile} is one. */
public final class StoredStream extends COSStream {

    private final Source file;
    private final long start;
    private final long length;
    private final StreamDecoder decoder;
    private boolean decryptedByPdfBox;

    StoredStream(COSDictionary entries, Source file, long start, long length, StreamDecoder decoder)
            throws IOException {
        super(null, file.createView(start, length));
        this.file = file;
        this.start = start;
        this.length = length;
        this.decoder = decoder;
        addAll(entries);
        setKey(entries.getKey());
    }

    /** Whether the stream is a PDF stored as it is, with an end of its own at which the outer file could be cut. */
    public boolean isPlainPdf() {
        return getFilters() == null && length > 5 && file.text(start, 5).equals("%PDF-");
    }

    public long storedLength() {
        return length;
    }

    /** Hands over the bytes as they are stored: packed, and encrypted if the file is. */
    public void feedStored(ByteSink sink) {
        file.feed(start, length, sink);
    }

    /** PDFBox unpacks cross-reference and object streams through this, and would know no bound. */
    @Override
    public RandomAccessRead createView() throws IOException {
        return decryptedByPdfBox ? super.createView() : Source.of(decoder.decodeWhole(this), file.budget());
    }

    /** Happens only to an object stream, while PDFBox rebuilds an encrypted file's cross-references. */
    @Override
    public OutputStream createRawOutputStream() throws IOException {
        decryptedByPdfBox = true;
        return super.createRawOutputStream();
    }
}
