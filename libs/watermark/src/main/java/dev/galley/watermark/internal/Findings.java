package dev.galley.watermark.internal;

import dev.galley.watermark.MarkResult;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What there is to tell about one file, gathered while it is marked. */
public final class Findings {

    private final List<String> notes = new ArrayList<>();
    private final Set<String> missing = new LinkedHashSet<>();

    public Findings() {}

    public Findings(Findings earlier) {
        notes.addAll(earlier.notes);
        missing.addAll(earlier.missing);
    }

    public void note(String note) {
        notes.add(note);
    }

    public void missing(Collection<String> characters) {
        missing.addAll(characters);
    }

    public MarkResult result(String mediaType, int pages) {
        List<String> all = new ArrayList<>(notes);
        if (!missing.isEmpty()) {
            all.add(missing.stream()
                    .map(character -> String.format("U+%04X", character.codePointAt(0)))
                    .collect(Collectors.joining(", ", "no font has these characters, shown as boxes: ", "")));
        }
        return new MarkResult(mediaType, pages, all, List.copyOf(missing));
    }
}
