package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.RefusedException;
import dev.galley.watermark.RefusedException.Kind;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.io.SourceFile;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.encryption.PDEncryption;
import org.jspecify.annotations.Nullable;

/**
 * PDFBox's parser, changed in three ways. It decrypts nothing: objects keep their numbers, so their ciphertext stays
 * valid and is copied as it is. It decompresses only within the budget. And it reads objects from an object stream one
 * at a time, where PDFBox would copy its whole cross-reference table for each stream.
 */
final class PdfFileParser extends OptimizedParser {

    private final ResourceBudget budget;
    private final StreamDecoder decoder;
    private final Map<Long, ObjectStreamParser> objectStreams = new HashMap<>();
    private @Nullable StreamCipher cipher;

    PdfFileParser(SourceFile source, StreamDecoder decoder) throws IOException {
        super(source);
        this.budget = source.budget();
        this.decoder = decoder;
        document = new COSDocument(this) {
            @Override
            public COSStream createCOSStream(COSDictionary entries, long start, long length) throws IOException {
                return new StoredStream(entries, source, start, length, decoder);
            }
        };
    }

    COSDocument open() throws IOException {
        parsePDFHeader();
        try {
            retrieveTrailer();
        } catch (InvalidPasswordException e) {
            throw new RefusedException(Kind.NEEDS_PASSWORD, "the PDF needs a password to open", e);
        }
        PDEncryption encryption = getEncryption();
        if (encryption != null) {
            cipher = StreamCipher.of(encryption);
            decoder.decryptWith(cipher);
        }
        securityHandler = null;
        return document;
    }

    @Nullable
    StreamCipher cipher() {
        return cipher;
    }

    @Override
    protected void prepareDecryption() throws IOException {
        COSDictionary encryption = document.getEncryptionDictionary();
        if (encryption != null && !"Standard".equals(encryption.getNameAsString(COSName.FILTER))) {
            throw new RefusedException(
                    Kind.NEEDS_PASSWORD, "the PDF needs a certificate or a rights-management plug-in to open");
        }
        super.prepareDecryption();
    }

    @Override
    protected @Nullable COSBase parseObjectStreamObject(long container, COSObjectKey key) throws IOException {
        ObjectStreamParser objects = objectStreams.get(container);
        if (objects == null) {
            if (!(document.getObjectFromPool(new COSObjectKey(container, 0)).getObject() instanceof COSStream stream)) {
                return null;
            }
            objects = new ObjectStreamParser(stream, SourceFile.of(decoder.decodeWhole(stream), budget), document);
            objectStreams.put(container, objects);
        }
        return objects.read(key.getNumber());
    }
}
