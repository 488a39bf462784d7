package dev.galley.watermark.internal.pdf.read;

import static dev.galley.watermark.internal.pdf.read.Tokens.require;

import dev.galley.watermark.internal.io.PdfHeader;
import dev.galley.watermark.internal.io.SourceFile;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file's objects when they are first asked for. It decrypts none: objects keep their numbers, so their
 * ciphertext stays valid and is copied as it is.
 */
final class ObjectLoader {

    private static final int READS_BETWEEN_TIME_CHECKS = 16;

    private final SourceFile source;
    private final StreamDecoder decoder;
    private final ObjectTable table = new ObjectTable();
    private final Map<Integer, Optional<ObjectStream>> objectStreams = new HashMap<>();
    private @Nullable LenientParser lenient;
    private int numberLimit;
    private int reads;
    private boolean hasObjectStreams;

    ObjectLoader(SourceFile source, StreamDecoder decoder) {
        this.source = source;
        this.decoder = decoder;
    }

    ObjectTable table() {
        return table;
    }

    /** Ends the reading of the cross-references. A file may have objects below its stated size that they leave out. */
    void complete(long statedSize) {
        int size = statedSize > 0 && statedSize <= table.highest() + source.length() / 16 ? (int) statedSize : 0;
        numberLimit = Math.max(table.highest() + 1, Math.min(size, ObjectTable.MAX_NUMBER));
        for (StoredObject object : table.inUse()) {
            StoredObject container = table.get(object.container());
            if (container != null) {
                container.isContainer = true;
                hasObjectStreams = true;
            }
        }
    }

    boolean hasObjectStreams() {
        return hasObjectStreams;
    }

    /** Every object of the file has a lower number. */
    int numberLimit() {
        return numberLimit;
    }

    /** Numbers that no object can have become 0, which refers to nothing. */
    COSObject reference(long number, long generation) {
        boolean possible = number <= ObjectTable.MAX_NUMBER && generation <= ObjectTable.MAX_GENERATION;
        return new StoredReference(
                possible ? new COSObjectKey(number, (int) generation) : new COSObjectKey(0, 0), this);
    }

    /** Null for an object that is not there. Object streams belong to the file's structure, and are not found. */
    @Nullable
    StoredObject find(long number, long generation) {
        StoredObject object = table.get(number);
        if (object == null && number > 0 && number < numberLimit && !table.lists(number)) {
            object = searchFor((int) number, (int) Math.min(generation, ObjectTable.MAX_GENERATION));
        }
        return object == null || object.generation() != generation || object.isContainer ? null : object;
    }

    private @Nullable StoredObject searchFor(int number, int generation) {
        lenient()
                .search(new COSObjectKey(number, generation))
                .ifPresentOrElse(
                        offset -> table.add(StoredObject.atOffset(number, generation, offset)),
                        () -> table.addFree(number));
        return table.get(number);
    }

    /** Null for an object that cannot be read, or that is needed in order to read itself. */
    @Nullable
    COSBase valueOf(StoredObject object) {
        if (object.value == null && !object.loading) {
            object.loading = true;
            COSBase value = object.container() == 0 ? parseIndirect(object) : parseMember(object);
            if (value instanceof COSDictionary || value instanceof COSArray) {
                value.setDirect(false);
                value.setKey(object.key());
            }
            object.value = value;
            // One that cannot be read is not tried again.
            object.loading = value == null;
        }
        return object.value;
    }

    @Nullable
    COSBase peek(StoredObject object) {
        COSBase known = object.value;
        COSBase value = valueOf(object);
        object.value = known;
        return value;
    }

    /** Null for an object that has been parsed and so may have changed, has a watched name, or is not well-formed. */
    @Nullable
    ObjectText textOf(StoredObject object, WatchedNames watched) {
        if (object.value != null || object.loading) {
            return null;
        }
        if (object.text == null) {
            checkTime();
            try {
                object.text = object.container() == 0 ? scanIndirect(object, watched) : scanMember(object, watched);
            } catch (IrregularSyntax irregular) {
                return null;
            }
        }
        return object.text;
    }

    private @Nullable ObjectText scanIndirect(StoredObject object, WatchedNames watched) throws IrregularSyntax {
        ObjectText text = Tokens.read(
                        source,
                        object.offset,
                        tokens -> ObjectScanner.indirect(tokens.expectHeader(object), watched, this))
                .orElse(null);
        if (text != null && source.inMemory() == null) {
            text.keepOnlyOwnBytes();
        }
        // The writer compresses an attached PDF: see StoredStream.isPlainPdf.
        return text != null && text.isStream() && source.startsWith(text.streamStart, PdfHeader.MARKER) ? null : text;
    }

    private @Nullable ObjectText scanMember(StoredObject object, WatchedNames watched) throws IrregularSyntax {
        ObjectStream container = objectStream(object.container()).orElseThrow(IrregularSyntax::new);
        return Tokens.read(container.decoded(), object.offset, tokens -> ObjectScanner.member(tokens, watched))
                .orElse(null);
    }

    private @Nullable COSBase parseIndirect(StoredObject object) {
        checkTime();
        try {
            return Tokens.read(source, object.offset, tokens -> parseAfterHeader(tokens.expectHeader(object)));
        } catch (IrregularSyntax irregular) {
            return lenient().parseIndirect(object.key(), object.offset);
        }
    }

    COSBase parseAfterHeader(Tokens tokens) throws IrregularSyntax {
        COSBase value = ObjectParser.parse(tokens, this);
        long start = tokens.streamStart();
        if (start < 0) {
            return value;
        }
        if (!(value instanceof COSDictionary entries)) {
            throw new IrregularSyntax();
        }
        return StoredStream.of(entries, source, start, streamLength(start, entries.getItem(COSName.LENGTH)), decoder);
    }

    /** A stream's stated length, if the stream really ends there. */
    long streamLength(long start, @Nullable COSBase stated) throws IrregularSyntax {
        COSBase value = stated instanceof COSObject reference ? reference.getObject() : stated;
        long length = value instanceof COSInteger integer ? integer.longValue() : -1;
        require(length >= 0);
        Tokens.read(source, start + length, tokens -> {
            tokens.expect("endstream");
            return tokens;
        });
        return length;
    }

    private @Nullable COSBase parseMember(StoredObject object) {
        checkTime();
        ObjectStream container = objectStream(object.container()).orElse(null);
        if (container == null || object.offset < 0) {
            return null;
        }
        try {
            return Tokens.read(container.decoded(), object.offset, tokens -> ObjectParser.parse(tokens, this));
        } catch (IrregularSyntax irregular) {
            return LenientParser.of(container.decoded(), decoder, this).parseDirect(object.offset);
        }
    }

    Optional<ObjectStream> objectStream(int number) {
        Optional<ObjectStream> known = objectStreams.get(number);
        if (known == null) {
            // Its filters could be among its own members.
            objectStreams.put(number, Optional.empty());
            StoredObject object = table.get(number);
            known = object != null && object.container() == 0 && valueOf(object) instanceof StoredStream stored
                    ? Optional.of(ObjectStream.open(
                            number, stored, SourceFile.of(decoder.decodeWhole(stored), source.budget()), table))
                    : Optional.empty();
            objectStreams.put(number, known);
        }
        return known;
    }

    private LenientParser lenient() {
        if (lenient == null) {
            lenient = LenientParser.of(source, decoder, this);
        }
        return lenient;
    }

    private void checkTime() {
        if (++reads % READS_BETWEEN_TIME_CHECKS == 0) {
            source.budget().checkTime();
        }
    }
}
