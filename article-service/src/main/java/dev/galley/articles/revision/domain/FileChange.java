package dev.galley.articles.revision.domain;

import dev.galley.articles.article.domain.Enclosure;
import java.util.List;
import java.util.stream.Stream;

/** A file that only one of two revisions has. A file's bytes never change, so a new version is one of each. */
public record FileChange(Passage.Kind kind, Enclosure file) {

    public static List<FileChange> between(List<Enclosure> older, List<Enclosure> newer) {
        return Stream.concat(only(older, newer, Passage.Kind.REMOVED), only(newer, older, Passage.Kind.ADDED))
                .toList();
    }

    private static Stream<FileChange> only(List<Enclosure> these, List<Enclosure> others, Passage.Kind kind) {
        return these.stream().filter(file -> !others.contains(file)).map(file -> new FileChange(kind, file));
    }
}
