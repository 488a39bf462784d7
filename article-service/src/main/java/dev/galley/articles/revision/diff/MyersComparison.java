package dev.galley.articles.revision.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.algorithm.myers.MyersDiff;
import com.github.difflib.patch.AbstractDelta;
import dev.galley.articles.revision.application.TextComparison;
import dev.galley.articles.revision.domain.Passage;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Myers' algorithm takes time by the square of the number of differences. So lines are compared first, then the words
 * of the lines that differ, and a stretch with too many differences is shown as replaced whole.
 */
@Singleton
public class MyersComparison implements TextComparison {

    private static final Pattern LINES = Pattern.compile("[^\\n]*+\\n|[^\\n]++");

    /** Scripts that are written without spaces are compared character by character. */
    private static final String UNSPACED = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}";

    /** A figure such as 1,204.5 is one word: with only a digit struck out, it would read as another figure. */
    private static final Pattern WORDS =
            Pattern.compile("\\d++(?:[.,]\\d++){1,9}+|[\\p{L}\\p{M}\\p{N}&&[^" + UNSPACED + "]]++|\\s++|\\X");

    private static final int MOST_DIFFERENCES = 2_000;

    @Override
    public Uni<List<Passage>> compare(String older, String newer) {
        return Uni.createFrom()
                .item(() -> passages(older, newer))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    static List<Passage> passages(String older, String newer) {
        List<Passage> passages = new ArrayList<>();
        for (Stretch lines : stretches(LINES, older, newer)) {
            for (Stretch words : lines.isSame() ? List.of(lines) : stretches(WORDS, lines.older(), lines.newer())) {
                if (words.isSame()) {
                    add(passages, Passage.Kind.KEPT, words.older());
                } else {
                    add(passages, Passage.Kind.REMOVED, words.older());
                    add(passages, Passage.Kind.ADDED, words.newer());
                }
            }
        }
        return passages;
    }

    private static void add(List<Passage> passages, Passage.Kind kind, String text) {
        int last = passages.size() - 1;
        if (last >= 0 && passages.get(last).kind() == kind) {
            passages.set(last, new Passage(kind, passages.get(last).text() + text));
        } else if (!text.isEmpty()) {
            passages.add(new Passage(kind, text));
        }
    }

    private static List<Stretch> stretches(Pattern unit, String older, String newer) {
        try {
            return DiffUtils.diff(split(unit, older), split(unit, newer), new MyersDiff<>(), new Budget(), true)
                    .getDeltas()
                    .stream()
                    .map(Stretch::of)
                    .toList();
        } catch (TooDifferent replacedWhole) {
            return List.of(new Stretch(older, newer));
        }
    }

    private static List<String> split(Pattern unit, String text) {
        return unit.matcher(text).results().map(MatchResult::group).toList();
    }

    private record Stretch(String older, String newer) {

        static Stretch of(AbstractDelta<String> delta) {
            return new Stretch(
                    String.join("", delta.getSource().getLines()),
                    String.join("", delta.getTarget().getLines()));
        }

        boolean isSame() {
            return older.equals(newer);
        }
    }

    private static final class TooDifferent extends RuntimeException {}

    private static final class Budget implements DiffAlgorithmListener {

        @Override
        public void diffStart() {}

        @Override
        public void diffStep(int differences, int most) {
            if (differences > MOST_DIFFERENCES) {
                throw new TooDifferent();
            }
        }

        @Override
        public void diffEnd() {}
    }
}
