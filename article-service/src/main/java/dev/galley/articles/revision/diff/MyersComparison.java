package dev.galley.articles.revision.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.algorithm.myers.MyersDiff;
import com.github.difflib.patch.AbstractDelta;
import dev.galley.articles.revision.application.TextComparison;
import dev.galley.articles.revision.domain.DiffSegment;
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

    private static final int MAX_DIFFERENCES = 2_000;

    @Override
    public Uni<List<DiffSegment>> compare(String older, String newer) {
        return Uni.createFrom()
                .item(() -> segments(older, newer))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    static List<DiffSegment> segments(String older, String newer) {
        List<DiffSegment> segments = new ArrayList<>();
        for (Hunk lines : hunks(LINES, older, newer)) {
            for (Hunk words : lines.isSame() ? List.of(lines) : hunks(WORDS, lines.older(), lines.newer())) {
                if (words.isSame()) {
                    add(segments, DiffSegment.Kind.KEPT, words.older());
                } else {
                    add(segments, DiffSegment.Kind.REMOVED, words.older());
                    add(segments, DiffSegment.Kind.ADDED, words.newer());
                }
            }
        }
        return segments;
    }

    private static void add(List<DiffSegment> segments, DiffSegment.Kind kind, String text) {
        int last = segments.size() - 1;
        if (last >= 0 && segments.get(last).kind() == kind) {
            segments.set(last, new DiffSegment(kind, segments.get(last).text() + text));
        } else if (!text.isEmpty()) {
            segments.add(new DiffSegment(kind, text));
        }
    }

    private static List<Hunk> hunks(Pattern unit, String older, String newer) {
        try {
            return DiffUtils.diff(
                            split(unit, older), split(unit, newer), new MyersDiff<>(), new DifferenceLimit(), true)
                    .getDeltas()
                    .stream()
                    .map(Hunk::of)
                    .toList();
        } catch (TooDifferent replacedWhole) {
            return List.of(new Hunk(older, newer));
        }
    }

    private static List<String> split(Pattern unit, String text) {
        return unit.matcher(text).results().map(MatchResult::group).toList();
    }

    private record Hunk(String older, String newer) {

        static Hunk of(AbstractDelta<String> delta) {
            return new Hunk(
                    String.join("", delta.getSource().getLines()),
                    String.join("", delta.getTarget().getLines()));
        }

        boolean isSame() {
            return older.equals(newer);
        }
    }

    private static final class TooDifferent extends RuntimeException {}

    private static final class DifferenceLimit implements DiffAlgorithmListener {

        @Override
        public void diffStart() {}

        @Override
        public void diffStep(int differences, int max) {
            if (differences > MAX_DIFFERENCES) {
                throw new TooDifferent();
            }
        }

        @Override
        public void diffEnd() {}
    }
}
