package dev.galley.articles.revision.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.revision.domain.Passage;
import java.util.List;
import org.junit.jupiter.api.Test;

class RedlineTest {

    @Test
    void onlyWhatDidNotChangeIsLeftOut() {
        String text = "word ".repeat(1_000);

        List<Redline.Run> runs = Redline.of(
                        List.of(new Passage(Passage.Kind.KEPT, text), new Passage(Passage.Kind.ADDED, text)))
                .runs();

        assertThat(runs).map(Redline.Run::kind).containsExactly("kept", "gap", "kept", "added");
        assertThat(runs.get(0).text()).endsWith("word ").hasSizeLessThan(300);
        assertThat(runs.get(2).text()).startsWith("word ").hasSizeLessThan(300);
        assertThat(runs.get(3).text()).isEqualTo(text);
    }
}
