package dev.galley.articles.revision.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.revision.domain.DiffSegment;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MyersComparisonTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Prices rose by 2 percent. | Prices fell by 2 percent, we find. | Prices [-rose][+fell] by 2 percent[+, we find].
            価格は上昇した              | 価格は下落した                       | 価格は[-上昇][+下落]した
            It is 1,204.5, we find.   | It is 1,204.6, we find.            | It is [-1,204.5][+1,204.6], we find.
            same                      | same                               | same
            """)
    void changesAreShownWordByWord(String older, String newer, String shown) {
        assertThat(MyersComparison.segments(older, newer).stream()
                        .map(segment -> switch (segment.kind()) {
                            case KEPT -> segment.text();
                            case REMOVED -> "[-" + segment.text() + "]";
                            case ADDED -> "[+" + segment.text() + "]";
                        })
                        .collect(Collectors.joining()))
                .isEqualTo(shown);
    }

    @Property(seed = "1")
    void bothTextsCanBeRebuiltFromTheSegments(
            @ForAll @Chars({'a', 'b', ' ', '\n', '.', '価'}) @StringLength(max = 60) String older,
            @ForAll @Chars({'a', 'b', ' ', '\n', '.', '価'}) @StringLength(max = 60) String newer) {
        List<DiffSegment> segments = MyersComparison.segments(older, newer);

        assertThat(without(DiffSegment.Kind.ADDED, segments)).isEqualTo(older);
        assertThat(without(DiffSegment.Kind.REMOVED, segments)).isEqualTo(newer);
    }

    @Test
    void twoUnrelatedLongTextsAreShownAsReplacedWhole() {
        Function<Integer, String> text = seed ->
                new Random(seed).ints(200_000).mapToObj(Integer::toHexString).collect(Collectors.joining(" "));

        assertThat(MyersComparison.segments(text.apply(1), text.apply(2)))
                .extracting(DiffSegment::kind)
                .containsExactly(DiffSegment.Kind.REMOVED, DiffSegment.Kind.ADDED);
    }

    private static String without(DiffSegment.Kind kind, List<DiffSegment> segments) {
        return segments.stream()
                .filter(segment -> segment.kind() != kind)
                .map(DiffSegment::text)
                .collect(Collectors.joining());
    }
}
