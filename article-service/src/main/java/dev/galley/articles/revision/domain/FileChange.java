package dev.galley.articles.revision.domain;

import dev.galley.articles.article.domain.Attachment;
import java.util.List;
import java.util.stream.Stream;

/** A file that only one of two revisions has. A file's bytes never change, so a new version is one of each. */
public record FileChange(DiffSegment.Kind kind, Attachment file) {

    public static List<FileChange> between(List<Attachment> older, List<Attachment> newer) {
        return Stream.concat(only(older, newer, DiffSegment.Kind.REMOVED), only(newer, older, DiffSegment.Kind.ADDED))
                .toList();
    }

    private static Stream<FileChange> only(List<Attachment> these, List<Attachment> others, DiffSegment.Kind kind) {
        return these.stream().filter(file -> !others.contains(file)).map(file -> new FileChange(kind, file));
    }
}
