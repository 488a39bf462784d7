package dev.galley.watermark.internal.pdf.write;

import dev.galley.watermark.internal.pdf.read.StreamCipher;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the part that completes a base. A part lists only its own objects and points back to the base's
 * cross-references, so its size does not depend on the document's.
 */
public record PartWriter(
        long baseLength,
        int nextNumber,
        String trailerEntries,
        boolean usesXrefStream,
        @Nullable StreamCipher cipher) {

    public NewObjects newObjects() {
        return new NewObjects(nextNumber);
    }

    public void finish(NewObjects newObjects, OutputStream part) {
        SectionWriter section = new SectionWriter(new PdfOutput(part, baseLength), cipher);
        newObjects.writeTo(section);
        Reference xrefStream = usesXrefStream ? newObjects.reserve() : null;
        section.endFile(section.close(xrefStream, "/Size " + newObjects.next() + trailerEntries));
    }
}
