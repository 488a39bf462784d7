package dev.galley.articles.revision.pages;

import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.revision.domain.DiffSegment;
import java.text.BreakIterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A comparison as it is shown: every change, and of a long stretch without any only its two ends. */
public record HighlightedDiff(List<Run> runs) {

    private static final int CONTEXT = 240;

    /** The kind is {@code kept}, {@code added}, {@code removed}, or {@code gap} for what is left out. */
    public record Run(String kind, String text) {}

    public static HighlightedDiff of(List<DiffSegment> segments) {
        return new HighlightedDiff(
                segments.stream().flatMap(HighlightedDiff::runsOf).toList());
    }

    public boolean changed() {
        return runs.stream()
                .anyMatch(run -> run.kind().equals("added") || run.kind().equals("removed"));
    }

    private static Stream<Run> runsOf(DiffSegment segment) {
        String text = segment.text();
        String kind = Keywords.of(segment.kind());
        if (segment.kind() != DiffSegment.Kind.KEPT || text.length() < 4 * CONTEXT) {
            return Stream.of(new Run(kind, text));
        }
        BreakIterator words = BreakIterator.getLineInstance(Locale.ROOT);
        words.setText(text);
        int from = words.preceding(CONTEXT);
        int to = words.following(text.length() - CONTEXT);
        return Stream.of(new Run(kind, text.substring(0, from)), new Run("gap", ""), new Run(kind, text.substring(to)));
    }
}
