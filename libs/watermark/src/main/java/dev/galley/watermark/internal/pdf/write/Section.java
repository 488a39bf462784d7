package dev.galley.watermark.internal.pdf.write;

import dev.galley.watermark.internal.pdf.read.StreamCipher;
import org.jspecify.annotations.Nullable;

/** A run of objects and the cross-reference section that lists them. */
final class Section {

    private final Output out;
    private final @Nullable StreamCipher cipher;
    private final CrossReferences index = new CrossReferences();

    Section(Output out, @Nullable StreamCipher cipher) {
        this.out = out;
        this.cipher = cipher;
    }

    CrossReferences index() {
        return index;
    }

    Output begin(int number, int generation) {
        index.at(number, generation, out.offset());
        return out.number(number).text(" ").number(generation).text(" obj\n");
    }

    void end() {
        out.text("\nendobj\n");
    }

    void stream(int number, NewStream stream) {
        boolean encrypt = cipher != null && (!stream.isMetadata || cipher.coversMetadata());
        begin(number, 0);
        body(stream.entries, cipher != null && encrypt ? cipher.encrypt(number, stream.data) : stream.data);
    }

    private void body(String entries, byte[] data) {
        out.text("<<").text(entries).text("/Length ").number(data.length).text(">>stream\n");
        out.write(data);
        out.text("\nendstream");
        end();
    }

    /**
     * Writes the cross-reference section and answers its offset.
     *
     * @param asStream the number that it has as a stream, or null for a table
     */
    long close(@Nullable Reference asStream, String trailerEntries) {
        long offset = out.offset();
        if (asStream == null) {
            index.writeTable(out);
            out.text("trailer\n<<").text(trailerEntries).text(">>\n");
        } else {
            begin(asStream.number(), 0);
            NewStream stream = index.asStream();
            body(stream.entries + trailerEntries, stream.data);
        }
        return offset;
    }

    void endFile(long crossReferences) {
        out.text("startxref\n").number(crossReferences).text("\n%%EOF\n").flush();
    }
}
