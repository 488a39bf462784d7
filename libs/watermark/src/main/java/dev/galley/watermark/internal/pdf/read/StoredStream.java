package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.ByteSink;
import dev.galley.watermark.internal.io.PdfHeader;
import dev.galley.watermark.internal.io.SourceFile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessRead;

/** A stream that knows where it lies in the file. Every stream of a {@link PdfFile} is one. */
public final class StoredStream extends COSStream {

    public static final List<COSName> STRUCTURE_TYPES = List.of(COSName.OBJ_STM, COSName.XREF);

    private final SourceFile file;
    private final long start;
    private final long length;
    private final StreamDecoder decoder;
    private boolean decryptedByPdfBox;

    private StoredStream(COSDictionary entries, SourceFile file, long start, long length, StreamDecoder decoder)
            throws IOException {
        super(null, file.createView(start, length));
        this.file = file;
        this.start = start;
        this.length = length;
        this.decoder = decoder;
        addAll(entries);
        setKey(entries.getKey());
    }

    static StoredStream of(COSDictionary entries, SourceFile file, long start, long length, StreamDecoder decoder) {
        try {
            return new StoredStream(entries, file, start, length, decoder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the stream is an uncompressed PDF, at whose own {@code %%EOF} the outer file could be cut. */
    public boolean isPlainPdf() {
        return getFilters() == null && length > 5 && file.startsWith(start, PdfHeader.MARKER);
    }

    /** Whether the stream holds objects or cross-references, and so is no part of the document. */
    public boolean isFileStructure() {
        return getItem(COSName.TYPE) instanceof COSName type && STRUCTURE_TYPES.contains(type);
    }

    public long storedLength() {
        return length;
    }

    /** Passes on the bytes as they are stored: compressed, and encrypted if the file is. */
    public void copyStoredTo(ByteSink sink) {
        file.copyTo(start, length, sink);
    }

    /** PDFBox decodes cross-reference and object streams through this method, and would apply no size limit. */
    @Override
    public RandomAccessRead createView() throws IOException {
        return decryptedByPdfBox ? super.createView() : SourceFile.of(decoder.decodeWhole(this), file.budget());
    }

    /** Happens only to an object stream, while PDFBox rebuilds an encrypted file's cross-references. */
    @Override
    public OutputStream createRawOutputStream() throws IOException {
        decryptedByPdfBox = true;
        return super.createRawOutputStream();
    }
}
