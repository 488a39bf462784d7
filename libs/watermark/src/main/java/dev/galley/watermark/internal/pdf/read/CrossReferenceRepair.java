package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.SourceFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfparser.PDFParser;

/** Has PDFBox read cross-references that are damaged. It corrects them, or searches the whole file for its objects. */
final class CrossReferenceRepair extends PDFParser {

    private CrossReferenceRepair(SourceFile source, StreamDecoder decoder) throws IOException {
        super(source);
        document = new COSDocument(this) {
            @Override
            public COSStream createCOSStream(COSDictionary entries, long start, long length) {
                return StoredStream.of(entries, source, start, length, decoder);
            }
        };
    }

    static Trailer read(SourceFile source, StreamDecoder decoder, ObjectLoader objects) throws IOException {
        CrossReferenceRepair repair = new CrossReferenceRepair(source, decoder);
        source.seek(0);
        COSDictionary found = repair.retrieveTrailer();
        repair.fill(objects.table());
        COSDictionary entries = new COSDictionary();
        for (COSName key : Trailer.KEYS) {
            COSBase value = found == null ? null : found.getItem(key);
            entries.setItem(
                    key,
                    value instanceof COSObject reference && reference.getKey() != null
                            ? objects.reference(
                                    reference.getKey().getNumber(),
                                    reference.getKey().getGeneration())
                            : value);
        }
        return new Trailer(entries, repair.document.isXRefStream());
    }

    /** PDFBox still lists an object whose number a later revision used again, so the highest generation goes first. */
    private void fill(ObjectTable table) {
        Map<COSObjectKey, Long> locations = new HashMap<>(document.getXrefTable());
        locations.putAll(xrefTrailerResolver.getXrefTable());
        List<COSObjectKey> keys = new ArrayList<>(locations.keySet());
        keys.sort(Comparator.reverseOrder());
        for (COSObjectKey key : keys) {
            int number = ObjectTable.checkedNumber(key.getNumber());
            long location = locations.getOrDefault(key, 0L);
            if (location > 0) {
                table.add(StoredObject.atOffset(number, key.getGeneration(), location));
            } else if (location < 0 && location >= -ObjectTable.MAX_NUMBER) {
                table.add(StoredObject.inObjectStream(number, (int) -location));
            }
        }
    }

    /** The members of the object streams that a search finds are listed only there. */
    @Override
    protected boolean resetTrailerResolver() {
        return false;
    }

    @Override
    protected void prepareDecryption() throws IOException {
        StreamCipher.requireStandardHandler(document.getEncryptionDictionary());
        super.prepareDecryption();
    }
}
