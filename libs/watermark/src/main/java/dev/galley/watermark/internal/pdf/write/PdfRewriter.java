package dev.galley.watermark.internal.pdf.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.galley.watermark.internal.pdf.read.ObjectText;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import dev.galley.watermark.internal.pdf.read.StoredObject;
import dev.galley.watermark.internal.pdf.read.StoredStream;
import dev.galley.watermark.internal.pdf.read.WatchedNames;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.jspecify.annotations.Nullable;

/**
 * Writes every object that can be reached from a file's trailer, and so drops earlier revisions and whatever was
 * removed. An object that nothing has parsed is copied as it is stored. Each object is released from memory once it is
 * written, so the file can be written only once.
 */
public final class PdfRewriter {

    private static final List<COSName> TRAILER_KEYS = List.of(COSName.ROOT, COSName.INFO, COSName.ENCRYPT, COSName.ID);

    /** Free entries cost 20 bytes each; a file numbered more sparsely than this gets its entries in several runs. */
    private static final int MAX_FREE_ENTRIES = 500;

    /** In a file with more objects, one that is read ahead of its turn is read again then, to save memory. */
    private static final int MAX_OBJECTS_HELD = 50_000;

    private final PdfFile file;
    private final NewObjects newObjects;
    private final DictionaryEdit edit;
    private final WatchedNames watched;
    private final PdfOutput out;
    private final SectionWriter section;
    private final DeletedPages deletedPages;
    private final Deque<StoredObject> pending = new ArrayDeque<>();
    private final BitSet inspected = new BitSet();
    private final BitSet reached = new BitSet();
    private final @Nullable ObjectStreamWriter objectStreams;

    public PdfRewriter(PdfFile file, NewObjects newObjects, DictionaryEdit edit, OutputStream target) {
        this.file = file;
        this.newObjects = newObjects;
        this.edit = edit;
        List<COSName> names = new ArrayList<>(edit.keys());
        names.addAll(DeletedPages.NAMES);
        names.addAll(StoredStream.STRUCTURE_TYPES);
        this.watched = new WatchedNames(names);
        this.out = new PdfOutput(target, 0);
        this.section = new SectionWriter(out, file.cipher());
        this.deletedPages = new DeletedPages(file);
        this.objectStreams = file.hasObjectStreams() ? new ObjectStreamWriter(this::serializer) : null;
    }

    /**
     * Looks at every object once, since what belongs to a deleted page may be reached before that page. Call it before
     * the content of the pages is changed.
     */
    public void dropDeletedPages(List<PdfPage> shown) {
        boolean hold = file.objectCount() <= MAX_OBJECTS_HELD;
        for (StoredObject object : file.objects()) {
            if (inspect(object.number(), object.generation()) && !hold) {
                object.release();
            }
        }
        deletedPages.removeWhatTheyLeft(shown);
    }

    /** Includes an object that only a recipient's part will refer to. */
    public void keep(COSObject object) {
        follow(object);
    }

    /** Whether the file that has been written had a page that was deleted, but to which something still pointed. */
    public boolean droppedDeletedPages() {
        return deletedPages.wereWithheld();
    }

    public void writeWhole() throws IOException {
        String trailer = writeObjects();
        Reference xrefStream = xrefStream();
        section.endFile(section.close(xrefStream, "/Size " + newObjects.next() + trailer));
    }

    /** Writes a file with no end: its trailer names no catalog, and nothing points to its cross-references. */
    public PartWriter writeBase() throws IOException {
        String trailer = writeObjects();
        Reference xrefStream = xrefStream();
        long crossReferenceOffset = section.close(xrefStream, "/Size " + newObjects.next());
        out.flush();
        return new PartWriter(
                out.offset(),
                newObjects.next(),
                "/Prev " + crossReferenceOffset + trailer,
                xrefStream != null,
                file.cipher());
    }

    private @Nullable Reference xrefStream() {
        return file.hasCrossReferenceStream() || file.hasObjectStreams() ? newObjects.reserve() : null;
    }

    /** Returns the trailer's entries. */
    private String writeObjects() throws IOException {
        int version = version();
        out.text("%PDF-").number(version / 10).text(".").number(version % 10).text("\n%\u00e2\u00e3\u00cf\u00d3\n");
        String trailer = trailerEntries();
        ObjectSerializer serializer = serializer(out);
        while (!pending.isEmpty()) {
            StoredObject object = pending.poll();
            ObjectText text = file.textOf(object, watched);
            if (text != null && canCopy(text)) {
                copy(object, text);
            } else {
                serialize(object, serializer);
            }
            object.release();
        }
        if (objectStreams != null) {
            objectStreams.writeTo(section, file);
        }
        newObjects.writeTo(section);
        boolean dense = newObjects.first() <= file.objectCount() + MAX_FREE_ENTRIES;
        section.crossReferences().freeBelow(dense ? newObjects.first() : 1);
        return trailer;
    }

    private boolean canCopy(ObjectText text) {
        for (int i = 0; i < text.referenceCount(); i++) {
            if (!canReferTo(text.referredNumber(i), text.referredGeneration(i))) {
                return false;
            }
        }
        return true;
    }

    private void copy(StoredObject object, ObjectText text) {
        if (deletedPages.withholds(object.number())) {
            return;
        }
        for (int i = 0; i < text.referenceCount(); i++) {
            reach(text.referredNumber(i), text.referredGeneration(i));
        }
        if (objectStreams != null && object.container() != 0) {
            objectStreams.addUnchanged(object, text);
            return;
        }
        text.copyValueTo(section.begin(object.number(), object.generation()));
        if (text.isStream()) {
            file.copyStreamOf(text, out.text("stream\n"));
            out.text("\nendstream");
        }
        section.end();
    }

    private void serialize(StoredObject object, ObjectSerializer serializer) throws IOException {
        COSBase value = file.valueOf(object);
        if (value == null
                || (value instanceof StoredStream stream && stream.isFileStructure())
                || deletedPages.withholds(object.number())) {
            return;
        }
        if (objectStreams != null && object.container() != 0) {
            objectStreams.add(object, value);
            return;
        }
        section.begin(object.number(), object.generation());
        if (value instanceof StoredStream attached && attached.isPlainPdf()) {
            Reference length = newObjects.reserve();
            newObjects.define(length, Long.toString(serializer.compressedStream(attached, length)));
        } else if (value instanceof StoredStream stream) {
            serializer.stream(stream);
        } else {
            serializer.object(value);
        }
        section.end();
    }

    private ObjectSerializer serializer(PdfOutput target) {
        return new ObjectSerializer(target, this::follow, this::edit);
    }

    private void edit(COSDictionary dictionary) {
        if (dictionary.getItem(COSName.PG) instanceof COSObject page && !canReferTo(page)) {
            TagText.removeFrom(dictionary);
            dictionary.removeItem(COSName.PG);
        }
        edit.change().accept(dictionary);
    }

    private boolean follow(COSObject reference) {
        if (!canReferTo(reference)) {
            return false;
        }
        reach(reference.getKey().getNumber(), reference.getKey().getGeneration());
        return true;
    }

    private boolean canReferTo(COSObject reference) {
        COSObjectKey key = reference.getKey();
        return key != null && canReferTo(key.getNumber(), key.getGeneration());
    }

    /** A reference past the file's last object is to nothing, and must not come to mean an added object. */
    private boolean canReferTo(long number, long generation) {
        if (number == 0 || number >= newObjects.first()) {
            return false;
        }
        inspect(number, generation);
        return !deletedPages.withholds((int) number);
    }

    /** Returns whether the object was new, and has only been scanned. */
    private boolean inspect(long number, long generation) {
        StoredObject object = inspected.get((int) number) ? null : file.find(number, generation);
        if (object == null) {
            return false;
        }
        inspected.set(object.number());
        if (file.textOf(object, watched) != null) {
            return true;
        }
        deletedPages.inspect(object.number(), file.valueOf(object));
        return false;
    }

    private void reach(long number, long generation) {
        StoredObject object = reached.get((int) number) ? null : file.find(number, generation);
        if (object != null) {
            reached.set(object.number());
            pending.add(object);
        }
    }

    private String trailerEntries() throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PdfOutput entries = new PdfOutput(text, 0);
        ObjectSerializer serializer = serializer(entries);
        for (COSName key : TRAILER_KEYS) {
            if (file.trailer().getItem(key) instanceof Reference
                    || file.trailer().getDictionaryObject(key) != null) {
                serializer.entry(key, file.trailer().getItem(key));
            }
        }
        entries.flush();
        return text.toString(ISO_8859_1);
    }

    /** Transparency came with version 1.4, object streams with 1.5. */
    private int version() {
        return Math.max(file.version(), file.hasCrossReferenceStream() || file.hasObjectStreams() ? 15 : 14);
    }
}
