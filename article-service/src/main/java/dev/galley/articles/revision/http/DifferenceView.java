package dev.galley.articles.revision.http;

import dev.galley.articles.common.domain.Keywords;
import dev.galley.articles.revision.domain.Difference;
import dev.galley.articles.revision.domain.Passage;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What changed between two revisions. Each {@code change} is {@code kept}, {@code removed} or {@code added}. */
@Schema(name = "Difference")
public record DifferenceView(int from, int to, List<Words> title, List<Words> content, List<ChangedFile> files) {

    /** A run of text. */
    public record Words(String change, String text) {}

    /** A file that only one side has. */
    public record ChangedFile(String change, UUID id, String name, String sha256) {}

    static DifferenceView of(Difference difference) {
        return new DifferenceView(
                difference.from(),
                difference.to(),
                words(difference.title()),
                words(difference.content()),
                difference.files().stream()
                        .map(change -> new ChangedFile(
                                Keywords.of(change.kind()),
                                change.file().fileId(),
                                change.file().name(),
                                change.file().sha256().hex()))
                        .toList());
    }

    private static List<Words> words(List<Passage> passages) {
        return passages.stream()
                .map(passage -> new Words(Keywords.of(passage.kind()), passage.text()))
                .toList();
    }
}
