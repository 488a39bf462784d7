package dev.galley.watermark.internal.pdf.write;

import dev.galley.watermark.internal.pdf.read.StreamCipher;
import org.jspecify.annotations.Nullable;

/** Writes a run of objects and the cross-reference section that lists them. */
final class SectionWriter {

    /** Compressing a few kilobytes takes longer than marking a small file, so this many bytes in all are left as they are. */
    private static final int UNCOMPRESSED_BYTES = 12 << 10;

    private final PdfOutput out;
    private final @Nullable StreamCipher cipher;
    private final CrossReferences crossReferences = new CrossReferences();

    private int uncompressedLeft = UNCOMPRESSED_BYTES;

    SectionWriter(PdfOutput out, @Nullable StreamCipher cipher) {
        this.out = out;
        this.cipher = cipher;
    }

    CrossReferences crossReferences() {
        return crossReferences;
    }

    PdfOutput begin(int number, int generation) {
        crossReferences.addAtOffset(number, generation, out.offset());
        return out.number(number).text(" ").number(generation).text(" obj\n");
    }

    void end() {
        out.text("\nendobj\n");
    }

    void stream(int number, NewStream stream) {
        boolean encrypt = cipher != null && (!stream.isMetadata || cipher.coversMetadata());
        begin(number, 0);
        body(stream.entries, "", cipher != null && encrypt ? cipher.encrypt(number, stream.data) : stream.data);
    }

    /** For the streams that hold a file's objects and cross-references. */
    NewStream compressedIfWorthwhile(String entries, byte[] data) {
        return leaveUncompressed(data.length)
                ? NewStream.uncompressed(entries, data)
                : NewStream.quicklyCompressed(entries, data);
    }

    private boolean leaveUncompressed(int length) {
        boolean fits = length <= uncompressedLeft;
        uncompressedLeft -= fits ? length : 0;
        return fits;
    }

    private void body(byte[] entries, String moreEntries, byte[] data) {
        out.text("<<").write(entries);
        out.text(moreEntries).text("/Length ").number(data.length).text(">>stream\n");
        out.write(data);
        out.text("\nendstream");
        end();
    }

    /**
     * Writes the cross-reference section and returns its offset.
     *
     * @param asStream the number that it has as a stream, or null for a table
     */
    long close(@Nullable Reference asStream, String trailerEntries) {
        long offset = out.offset();
        if (asStream == null) {
            crossReferences.writeTable(out);
            out.text("trailer\n<<").text(trailerEntries).text(">>\n");
        } else {
            begin(asStream.number(), 0);
            NewStream stream = crossReferences.asStream(this::leaveUncompressed);
            body(stream.entries, trailerEntries, stream.data);
        }
        return offset;
    }

    void endFile(long crossReferenceOffset) {
        out.text("startxref\n").number(crossReferenceOffset).text("\n%%EOF\n").flush();
    }
}
