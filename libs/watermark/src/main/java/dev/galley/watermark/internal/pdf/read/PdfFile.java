package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.RefusedException;
import dev.galley.watermark.RefusedException.Kind;
import dev.galley.watermark.internal.io.ByteSink;
import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.PdfHeader;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.io.SourceFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.jspecify.annotations.Nullable;

/** An open PDF. Its objects are parsed when they are first asked for. */
public final class PdfFile implements AutoCloseable {

    private final SourceFile source;
    private final StreamDecoder decoder;
    private final PdfHeader header;
    private final ObjectLoader objects;
    private final Trailer trailer;
    private final @Nullable StreamCipher cipher;
    private final BitSet pageTree = new BitSet();

    private PdfFile(SourceFile source, StreamDecoder decoder, PdfHeader header, ObjectLoader objects, Trailer trailer)
            throws IOException {
        this.source = source;
        this.decoder = decoder;
        this.header = header;
        this.objects = objects;
        this.trailer = trailer;
        objects.complete(trailer.entries().getLong(COSName.SIZE));
        this.cipher = StreamCipher.of(trailer.entries());
        decoder.decryptWith(cipher);
    }

    public static PdfFile open(SourceFile source) throws IOException {
        if (!TruncationCheck.hasEnd(source)) {
            throw FileType.PDF.cutShort();
        }
        return openLeniently(source);
    }

    /** Opens whatever can still be read of a file, even if its end is missing. */
    public static PdfFile openLeniently(SourceFile source) throws IOException {
        StreamDecoder decoder = new StreamDecoder(source.budget());
        PdfHeader header = PdfHeader.of(source);
        try {
            // Offsets count from the header, unless the program that wrote them also wrote the bytes before it.
            for (int origin : header.offset() == 0 ? new int[] {0} : new int[] {header.offset(), 0}) {
                ObjectLoader objects = new ObjectLoader(source, decoder);
                try {
                    Trailer trailer = new CrossReferenceReader(source, origin, decoder, objects).read();
                    return new PdfFile(source, decoder, header, objects, trailer);
                } catch (IrregularSyntax irregular) {
                    // The next way may succeed.
                }
            }
            ObjectLoader objects = new ObjectLoader(source, decoder);
            return new PdfFile(source, decoder, header, objects, CrossReferenceRepair.read(source, decoder, objects));
        } catch (InvalidPasswordException e) {
            throw new RefusedException(Kind.NEEDS_PASSWORD, "the PDF needs a password to open", e);
        }
    }

    public COSDictionary trailer() {
        return trailer.entries();
    }

    public COSDictionary catalog() {
        if (trailer().getItem(COSName.ROOT) instanceof StoredReference root
                && root.getObject() instanceof COSDictionary catalog) {
            return catalog;
        }
        throw damaged("it has no catalog");
    }

    /** An entry of the Info dictionary, decrypted; empty if there is none. */
    public String info(COSName key) {
        COSDictionary info = trailer().getCOSDictionary(COSName.INFO);
        if (info == null || !(info.getDictionaryObject(key) instanceof COSString stored)) {
            return "";
        }
        COSBase holder =
                info.getItem(key) instanceof COSObject own ? own : trailer().getItem(COSName.INFO);
        StoredObject object = holder instanceof StoredReference reference ? reference.target() : null;
        // The strings in an object stream are not encrypted singly.
        if (cipher == null || !cipher.coversStrings() || object == null || object.container() != 0) {
            return stored.getString();
        }
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ByteSink decrypting = cipher.decrypting(object.key(), (bytes, from, to) -> plain.write(bytes, from, to - from));
        decrypting.accept(stored.getBytes(), 0, stored.getBytes().length);
        decrypting.end();
        return new COSString(plain.toByteArray()).getString();
    }

    public List<PdfPage> pages() {
        return PageTree.pages(catalog(), source.budget(), pageTree);
    }

    /** The numbers of the catalog, the pages and the nodes between them, once the {@link #pages} have been read. */
    public BitSet pageTree() {
        return pageTree;
    }

    /** In tenths, such as 17. */
    public int version() {
        return header.version();
    }

    public StreamDecoder decoder() {
        return decoder;
    }

    public @Nullable StreamCipher cipher() {
        return cipher;
    }

    public ResourceBudget budget() {
        return source.budget();
    }

    /** The objects that the cross-references list. */
    public List<StoredObject> objects() {
        return List.copyOf(objects.table().inUse());
    }

    public int objectCount() {
        return objects.table().inUse().size();
    }

    public boolean hasObjectStreams() {
        return objects.hasObjectStreams();
    }

    /** Every object of the file has a lower number. */
    public int numberLimit() {
        return objects.numberLimit();
    }

    public COSObject reference(COSObjectKey key) {
        return objects.reference(key.getNumber(), key.getGeneration());
    }

    public @Nullable StoredObject find(long number, long generation) {
        return objects.find(number, generation);
    }

    /** Null for an object that cannot be read. */
    public @Nullable COSBase valueOf(StoredObject object) {
        return objects.valueOf(object);
    }

    /** Follows a reference only to look: the object can still be copied as it is stored, and a change to it is lost. */
    public @Nullable COSBase peek(@Nullable COSBase value) {
        if (!(value instanceof StoredReference reference)) {
            return value;
        }
        StoredObject object = reference.target();
        return object == null ? null : objects.peek(object);
    }

    /** Null for an object that has been parsed and so may have changed, has a watched name, or is not well-formed. */
    public @Nullable ObjectText textOf(StoredObject object, WatchedNames watched) {
        return objects.textOf(object, watched);
    }

    /** Passes on a stream's bytes as they are stored. */
    public void copyStreamOf(ObjectText text, ByteSink sink) {
        source.copyTo(text.streamStart, text.streamLength, sink);
    }

    public Optional<ObjectStream> objectStream(int number) {
        return objects.objectStream(number);
    }

    public boolean hasCrossReferenceStream() {
        return trailer.inStream();
    }

    static RefusedException damaged(String how) {
        return new RefusedException(Kind.DAMAGED, "the PDF is damaged: " + how);
    }

    @Override
    public void close() {
        decoder.close();
        Names.forgetAfter(source.length() + budget().decompressed());
    }
}
