package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfparser.BruteForceParser;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.jspecify.annotations.Nullable;

/** Has PDFBox read single objects that are not well-formed. What they refer to is read by the {@link ObjectLoader}. */
final class LenientParser extends PDFParser {

    private final SourceFile file;
    private @Nullable Map<COSObjectKey, Long> allOffsets;

    private LenientParser(SourceFile file, StreamDecoder decoder, ObjectLoader objects) throws IOException {
        super(file);
        this.file = file;
        document = new COSDocument(this) {
            @Override
            public COSObject getObjectFromPool(COSObjectKey key) {
                return objects.reference(key.getNumber(), key.getGeneration());
            }

            @Override
            public COSStream createCOSStream(COSDictionary entries, long start, long length) {
                return StoredStream.of(entries, file, start, length, decoder);
            }
        };
    }

    static LenientParser of(SourceFile file, StreamDecoder decoder, ObjectLoader objects) {
        try {
            return new LenientParser(file, decoder, objects);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Nullable
    COSBase parseIndirect(COSObjectKey key, long offset) {
        long interrupted = file.getPosition();
        document.getXrefTable().put(key, offset);
        try {
            return offset > 0 ? parseObjectDynamically(key, false) : null;
        } catch (IOException unreadable) {
            return null;
        } finally {
            file.seek(interrupted);
        }
    }

    @Nullable
    COSBase parseDirect(long offset) {
        file.seek(offset);
        try {
            return parseDirObject();
        } catch (IOException unreadable) {
            return null;
        }
    }

    /** Searches the whole file for an object that the cross-references leave out, and returns its offset. */
    Optional<Long> search(COSObjectKey key) {
        if (allOffsets == null) {
            long interrupted = file.getPosition();
            try {
                allOffsets = new ObjectSearch(file, document).offsets();
            } catch (IOException unreadable) {
                allOffsets = Map.of();
            }
            file.seek(interrupted);
        }
        return Optional.ofNullable(allOffsets.get(key));
    }

    /** PDFBox would copy its whole table into a cache, again for each object that is added to it. */
    @Override
    protected COSObjectKey getObjectKey(long number, int generation) {
        return new COSObjectKey(number, generation);
    }

    private static final class ObjectSearch extends BruteForceParser {

        ObjectSearch(SourceFile file, COSDocument document) throws IOException {
            super(file, document);
        }

        Map<COSObjectKey, Long> offsets() throws IOException {
            return getBFCOSObjectOffsets();
        }
    }
}
