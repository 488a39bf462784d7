package dev.galley.articles.revision.http;

import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.revision.domain.DiffSegment;
import dev.galley.articles.revision.domain.Difference;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What changed between two revisions. Each {@code change} is {@code kept}, {@code removed} or {@code added}. */
@Schema(name = "Difference")
public record DifferenceView(
        int from, int to, List<SegmentView> title, List<SegmentView> content, List<ChangedFile> files) {

    /** A run of text. */
    @Schema(name = "Words")
    public record SegmentView(String change, String text) {}

    /** A file that only one side has. */
    public record ChangedFile(String change, UUID id, String name, String sha256) {}

    static DifferenceView of(Difference difference) {
        return new DifferenceView(
                difference.from(),
                difference.to(),
                segments(difference.title()),
                segments(difference.content()),
                difference.files().stream()
                        .map(change -> new ChangedFile(
                                Keywords.of(change.kind()),
                                change.file().fileId(),
                                change.file().name(),
                                change.file().sha256().hex()))
                        .toList());
    }

    private static List<SegmentView> segments(List<DiffSegment> segments) {
        return segments.stream()
                .map(segment -> new SegmentView(Keywords.of(segment.kind()), segment.text()))
                .toList();
    }
}
