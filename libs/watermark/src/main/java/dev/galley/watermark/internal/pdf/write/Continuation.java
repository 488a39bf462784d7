package dev.galley.watermark.internal.pdf.write;

import dev.galley.watermark.internal.pdf.read.StreamCipher;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * All that it takes to finish a base. A part lists only its own objects and points back to the base's
 * cross-references, so its size does not depend on the document's.
 */
public record Continuation(
        long baseLength,
        int nextNumber,
        String trailerEntries,
        boolean indexAsStream,
        @Nullable StreamCipher cipher) {

    public Additions additions() {
        return new Additions(nextNumber);
    }

    public void finish(Additions additions, OutputStream part) {
        Section section = new Section(new Output(part, baseLength), cipher);
        additions.writeTo(section);
        Reference indexStream = indexAsStream ? additions.reserve() : null;
        section.endFile(section.close(indexStream, "/Size " + additions.next() + trailerEntries));
    }
}
