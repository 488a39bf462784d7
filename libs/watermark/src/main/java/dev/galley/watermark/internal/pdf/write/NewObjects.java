package dev.galley.watermark.internal.pdf.write;

import dev.galley.watermark.internal.pdf.read.PdfFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The objects that the engine adds to a file, numbered on from the file's own. */
public final class NewObjects {

    private final int first;
    private final List<Consumer<SectionWriter>> definitions = new ArrayList<>();
    private int next;

    NewObjects(int first) {
        this.first = first;
        this.next = first;
    }

    public static NewObjects forFile(PdfFile file) {
        return new NewObjects(file.numberLimit());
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
