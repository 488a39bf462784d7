package dev.galley.watermark.internal.marker;

import dev.galley.watermark.Finding;
import dev.galley.watermark.MarkResult;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects the notes, the findings and the missing characters while one file is marked. */
public final class MarkResultBuilder {

    /** Every recipient's copy repeats the note, so it is kept short. */
    private static final int MAX_NAMED_CHARACTERS = 20;

    private final List<String> notes = new ArrayList<>();
    private final Set<String> missing = new LinkedHashSet<>();
    private final Map<Finding.Kind, Finding> findings = new EnumMap<>(Finding.Kind.class);

    public MarkResultBuilder() {}

    public MarkResultBuilder(MarkResultBuilder earlier) {
        notes.addAll(earlier.notes);
        missing.addAll(earlier.missing);
        findings.putAll(earlier.findings);
    }

    public void addNote(String note) {
        notes.add(note);
    }

    /** Replaces an earlier finding of the same kind. */
    public void addFinding(Finding.Kind kind, String detail) {
        findings.put(kind, new Finding(kind, detail));
    }

    public void addMissingCharacters(Collection<String> characters) {
        missing.addAll(characters);
    }

    public MarkResult build(String mediaType, int pages) {
        List<String> all = new ArrayList<>(notes);
        if (!missing.isEmpty()) {
            String rest = missing.size() > MAX_NAMED_CHARACTERS
                    ? " and " + (missing.size() - MAX_NAMED_CHARACTERS) + " more"
                    : "";
            all.add(missing.stream()
                    .limit(MAX_NAMED_CHARACTERS)
                    .map(character -> String.format("U+%04X", character.codePointAt(0)))
                    .collect(Collectors.joining(", ", "no font has these characters, shown as boxes: ", rest)));
        }
        return new MarkResult(mediaType, pages, all, List.copyOf(missing), List.copyOf(findings.values()));
    }
}
