package dev.galley.watermark.internal.pdf.write;

import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.pdfbox.cos.COSObjectKey;

/** The objects that the engine adds to a file, numbered on from the file's own. */
public final class NewObjects {

    /** The most objects a PDF may have (ISO 32000-1, annex C), with room for files that ignore it. */
    private static final long MAX_OBJECT_NUMBER = 100_000_000;

    private final int first;
    private final List<Consumer<SectionWriter>> definitions = new ArrayList<>();
    private int next;

    NewObjects(int first) {
        this.first = first;
        this.next = first;
    }

    public static NewObjects forFile(PdfFile file) {
        long highest = 0;
        for (COSObjectKey key : file.locations().keySet()) {
            if (key.getNumber() <= MAX_OBJECT_NUMBER) {
                highest = Math.max(highest, key.getNumber());
            } else {
                throw ResourceBudget.limitExceeded(
                        "the PDF numbers its objects past the limit of " + MAX_OBJECT_NUMBER);
            }
        }
        return new NewObjects((int) highest + 1);
    }

    /** A number for an object that is defined later, or in each recipient's part. */
    public Reference reserve() {
        return new Reference(next++);
    }

    public Reference add(NewStream stream) {
        Reference reference = reserve();
        define(reference, stream);
        return reference;
    }

    public Reference add(String object) {
        Reference reference = reserve();
        define(reference, object);
        return reference;
    }

    public void define(Reference reference, NewStream stream) {
        definitions.add(section -> section.stream(reference.number(), stream));
    }

    /** Defines an object in PDF syntax. Its strings are written as they are, so the caller must encrypt them. */
    public void define(Reference reference, String object) {
        definitions.add(section -> {
            section.begin(reference.number(), 0).text(object);
            section.end();
        });
    }

    int first() {
        return first;
    }

    int next() {
        return next;
    }

    void writeTo(SectionWriter section) {
        definitions.forEach(definition -> definition.accept(section));
    }
}
