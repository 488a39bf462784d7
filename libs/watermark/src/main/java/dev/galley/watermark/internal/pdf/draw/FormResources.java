package dev.galley.watermark.internal.pdf.draw;

import dev.galley.watermark.internal.pdf.write.Reference;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSName;

/** The resources of a form that the engine makes. Its text is their dictionary in PDF syntax. */
public final class FormResources implements ResourceNamer {

    private final Map<Reference, String> names = new HashMap<>();
    private final Map<COSName, String> entries = new LinkedHashMap<>();

    @Override
    public String name(COSName category, Reference resource) {
        String name = names.get(resource);
        if (name == null) {
            name = "R" + names.size();
            names.put(resource, name);
            entries.merge(category, "/" + name + " " + resource, String::concat);
        }
        return name;
    }

    @Override
    public String toString() {
        return entries.entrySet().stream()
                .map(category -> "/" + category.getKey().getName() + "<<" + category.getValue() + ">>")
                .collect(Collectors.joining("", "<<", ">>"));
    }
}
