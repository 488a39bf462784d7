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

    /** Every recipient's copy repeats the note, so it is kept short. */
    private static final int MOST_NAMED = 20;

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
            String rest = missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "";
            all.add(missing.stream()
                    .limit(MOST_NAMED)
                    .map(character -> String.format("U+%04X", character.codePointAt(0)))
                    .collect(Collectors.joining(", ", "no font has these characters, shown as boxes: ", rest)));
        }
        return new MarkResult(mediaType, pages, all, List.copyOf(missing));
    }
}
