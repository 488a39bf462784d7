package dev.galley.watermark.internal.pdf.write;

import dev.galley.watermark.internal.io.ResourceBudget;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.pdfbox.cos.COSBase;

/** Puts objects back into the object streams they came from, so that they compress as well as they did. */
final class ObjectStreamWriter {

    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final PdfOutput out = new PdfOutput(written, 0);
    private final SortedMap<Integer, SortedMap<Integer, byte[]>> containers = new TreeMap<>();

    private final ObjectSerializer serializer;

    ObjectStreamWriter(Function<PdfOutput, ObjectSerializer> serializers) {
        this.serializer = serializers.apply(out);
    }

    void add(int container, int number, COSBase object) throws IOException {
        serializer.object(object);
        out.text("\n").flush();
        containers.computeIfAbsent(container, any -> new TreeMap<>()).put(number, written.toByteArray());
        written.reset();
    }

    boolean isEmpty() {
        return containers.isEmpty();
    }

    void writeTo(SectionWriter section, ResourceBudget budget) {
        containers.forEach((container, objects) -> {
            budget.checkTime();
            int offset = 0;
            int index = 0;
            for (Map.Entry<Integer, byte[]> object : objects.entrySet()) {
                section.crossReferences().addCompressed(object.getKey(), container, index++);
                out.number(object.getKey()).text(" ").number(offset).text(" ");
                offset += object.getValue().length;
            }
            out.flush();
            String entries = "/Type/ObjStm/N " + objects.size() + "/First " + written.size();
            objects.values().forEach(written::writeBytes);
            section.stream(container, NewStream.compressed(entries, written.toByteArray()));
            written.reset();
        });
    }
}
