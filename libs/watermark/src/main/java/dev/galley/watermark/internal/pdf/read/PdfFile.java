package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.RefusedException;
import dev.galley.watermark.RefusedException.Kind;
import dev.galley.watermark.internal.io.ByteSink;
import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.io.SourceFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSString;
import org.jspecify.annotations.Nullable;

/** An open PDF. Its objects are parsed when they are first asked for. */
public final class PdfFile implements AutoCloseable {

    private final COSDocument document;
    private final StreamDecoder decoder;
    private final @Nullable StreamCipher cipher;
    private final ResourceBudget budget;

    private PdfFile(COSDocument document, StreamDecoder decoder, @Nullable StreamCipher cipher, ResourceBudget budget) {
        this.document = document;
        this.decoder = decoder;
        this.cipher = cipher;
        this.budget = budget;
    }

    public static PdfFile open(SourceFile source) throws IOException {
        if (!TruncationCheck.hasEnd(source)) {
            throw FileType.PDF.cutShort();
        }
        return openLeniently(source);
    }

    /** Opens whatever can still be read of a file, even if its end is missing. */
    public static PdfFile openLeniently(SourceFile source) throws IOException {
        source.seek(0);
        StreamDecoder decoder = new StreamDecoder(source.budget());
        PdfFileParser parser = new PdfFileParser(source, decoder);
        COSDocument document = parser.open();
        return new PdfFile(document, decoder, parser.cipher(), source.budget());
    }

    public COSDictionary trailer() {
        return document.getTrailer();
    }

    public COSDictionary catalog() {
        COSDictionary catalog = trailer().getCOSDictionary(COSName.ROOT);
        if (catalog == null) {
            throw damaged("it has no catalog");
        }
        return catalog;
    }

    /** An entry of the Info dictionary, decrypted; empty if there is none. */
    public String info(COSName key) {
        COSDictionary info = trailer().getCOSDictionary(COSName.INFO);
        if (info == null || !(info.getDictionaryObject(key) instanceof COSString stored)) {
            return "";
        }
        COSBase holder =
                info.getItem(key) instanceof COSObject own ? own : trailer().getItem(COSName.INFO);
        // The strings in an object stream are not encrypted singly.
        if (cipher == null
                || !cipher.coversStrings()
                || !(holder instanceof COSObject object)
                || locations().getOrDefault(object.getKey(), 0L) <= 0) {
            return stored.getString();
        }
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ByteSink decrypting =
                cipher.decrypting(object.getKey(), (bytes, from, to) -> plain.write(bytes, from, to - from));
        decrypting.accept(stored.getBytes(), 0, stored.getBytes().length);
        decrypting.end();
        return new COSString(plain.toByteArray()).getString();
    }

    public List<PdfPage> pages() {
        return PageTree.pages(catalog(), budget);
    }

    public float version() {
        return document.getVersion();
    }

    public StreamDecoder decoder() {
        return decoder;
    }

    public @Nullable StreamCipher cipher() {
        return cipher;
    }

    public ResourceBudget budget() {
        return budget;
    }

    /** Where each object is: at an offset or, if the value is negative, in the object stream of that number. */
    public Map<COSObjectKey, Long> locations() {
        return document.getXrefTable();
    }

    public COSObject reference(COSObjectKey key) {
        return document.getObjectFromPool(key);
    }

    public boolean hasCrossReferenceStream() {
        return document.isXRefStream();
    }

    static RefusedException damaged(String how) {
        return new RefusedException(Kind.DAMAGED, "the PDF is damaged: " + how);
    }

    @Override
    public void close() {
        decoder.close();
    }
}
