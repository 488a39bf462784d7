package dev.galley.watermark;

import java.util.List;

/**
 * What came of marking a file.
 *
 * @param notes what marking had to change or could not show, in plain words
 * @param missingCharacters those that no font has, shown as boxes; the notes name them too
 */
public record MarkResult(String mediaType, int pages, List<String> notes, List<String> missingCharacters) {

    public MarkResult {
        notes = List.copyOf(notes);
        missingCharacters = List.copyOf(missingCharacters);
    }
}
