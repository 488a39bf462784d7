package dev.galley.articles.revision.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.revision.domain.DiffSegment;
import java.util.List;
import org.junit.jupiter.api.Test;

class HighlightedDiffTest {

    @Test
    void onlyWhatDidNotChangeIsLeftOut() {
        String text = "word ".repeat(1_000);

        List<HighlightedDiff.Run> runs = HighlightedDiff.of(List.of(
                        new DiffSegment(DiffSegment.Kind.KEPT, text), new DiffSegment(DiffSegment.Kind.ADDED, text)))
                .runs();

        assertThat(runs).map(HighlightedDiff.Run::kind).containsExactly("kept", "gap", "kept", "added");
        assertThat(runs.get(0).text()).endsWith("word ").hasSizeLessThan(300);
        assertThat(runs.get(2).text()).startsWith("word ").hasSizeLessThan(300);
        assertThat(runs.get(3).text()).isEqualTo(text);
    }
}
