package dev.galley.watermark;

import java.util.List;

/**
 * The outcome of marking a file.
 *
 * @param notes what marking had to change or could not show, in plain words
 * @param missingCharacters characters that no font has and that are shown as boxes; the notes name them too
 * @param findings at most one of each kind
 */
public record MarkResult(
        String mediaType, int pages, List<String> notes, List<String> missingCharacters, List<Finding> findings) {

    public MarkResult {
        notes = List.copyOf(notes);
        missingCharacters = List.copyOf(missingCharacters);
        findings = List.copyOf(findings);
    }

    public MarkResult(String mediaType, int pages, List<String> notes, List<String> missingCharacters) {
        this(mediaType, pages, notes, missingCharacters, List.of());
    }
}
