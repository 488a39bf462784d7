package dev.galley.watermark.internal.pdf.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.read.StoredStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes every object that can be reached from a file's trailer, and so drops earlier revisions and whatever was
 * removed. Each object is released from memory once it is written, so the file can be written only once.
 */
public final class PdfRewriter {

    private static final List<COSName> TRAILER_KEYS = List.of(COSName.ROOT, COSName.INFO, COSName.ENCRYPT, COSName.ID);

    /** Free entries cost 20 bytes each; a file numbered more sparsely than this gets its entries in several runs. */
    private static final int MAX_FREE_ENTRIES = 500;

    private final PdfFile file;
    private final NewObjects newObjects;
    private final Consumer<COSDictionary> beforeWriting;
    private final PdfOutput out;
    private final SectionWriter section;
    private final Deque<COSObject> pending = new ArrayDeque<>();
    private final BitSet reached = new BitSet();
    private final ObjectStreamWriter objectStreams;

    /** The consumer may edit each dictionary just before it is written. */
    public PdfRewriter(
            PdfFile file, NewObjects newObjects, Consumer<COSDictionary> beforeWriting, OutputStream target) {
        this.file = file;
        this.newObjects = newObjects;
        this.beforeWriting = beforeWriting;
        this.out = new PdfOutput(target, 0);
        this.section = new SectionWriter(out, file.cipher());
        this.objectStreams = new ObjectStreamWriter(this::serializer);
    }

    /** Includes an object that only a recipient's part will refer to. */
    public void keep(COSObject object) {
        follow(object);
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
        return file.hasCrossReferenceStream() || !objectStreams.isEmpty() ? newObjects.reserve() : null;
    }

    /** Returns the trailer's entries. */
    private String writeObjects() throws IOException {
        out.text("%PDF-" + version() + "\n%\u00e2\u00e3\u00cf\u00d3\n");
        String trailer = trailerEntries();
        ObjectSerializer serializer = serializer(out);
        while (!pending.isEmpty()) {
            COSObject reference = pending.poll();
            write(reference.getKey(), reference.getObject(), serializer);
            reference.setToNull();
        }
        objectStreams.writeTo(section, file.budget());
        newObjects.writeTo(section);
        boolean dense = newObjects.first() <= file.locations().size() + MAX_FREE_ENTRIES;
        section.crossReferences().freeBelow(dense ? newObjects.first() : 1);
        return trailer;
    }

    private void write(COSObjectKey key, @Nullable COSBase object, ObjectSerializer serializer) throws IOException {
        if (object == null || isFileStructure(object)) {
            return;
        }

        long location = file.locations().getOrDefault(key, 0L);
        if (location < 0) {
            objectStreams.add((int) -location, (int) key.getNumber(), object);
            return;
        }
        section.begin((int) key.getNumber(), key.getGeneration());
        if (object instanceof StoredStream attached && attached.isPlainPdf()) {
            Reference length = newObjects.reserve();
            newObjects.define(length, Long.toString(serializer.compressedStream(attached, length)));
        } else if (object instanceof StoredStream stream) {
            serializer.stream(stream);
        } else {
            serializer.object(object);
        }
        section.end();
    }

    private ObjectSerializer serializer(PdfOutput target) {
        return new ObjectSerializer(target, this::follow, beforeWriting);
    }

    /** A reference past the file's last object is to nothing, and must not come to mean an added object. */
    private boolean follow(COSObject reference) {
        COSObjectKey key = reference.getKey();
        if (key == null || key.getNumber() == 0 || key.getNumber() >= newObjects.first()) {
            return false;
        }
        if (!reached.get((int) key.getNumber()) && exists(reference)) {
            reached.set((int) key.getNumber());
            pending.add(reference);
        }
        return true;
    }

    /** PDFBox still lists an object whose number a later revision freed and used again. */
    private boolean exists(COSObject reference) {
        COSObjectKey key = reference.getKey();
        return !file.locations().containsKey(new COSObjectKey(key.getNumber(), key.getGeneration() + 1))
                && (file.locations().containsKey(key) || reference.getObject() != null);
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
    private String version() {
        boolean hasObjectStreams = file.hasCrossReferenceStream()
                || file.locations().values().stream().anyMatch(location -> location < 0);
        int tenths = Math.max(Math.round(file.version() * 10), hasObjectStreams ? 15 : 14);
        return tenths / 10 + "." + tenths % 10;
    }

    private static boolean isFileStructure(COSBase object) {
        return object instanceof COSStream stream
                && (COSName.OBJ_STM.equals(stream.getItem(COSName.TYPE))
                        || COSName.XREF.equals(stream.getItem(COSName.TYPE)));
    }
}
