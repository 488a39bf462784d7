package dev.galley.articles.file.domain;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Status;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a mark says of its article. The mark is made anew when any of this changes. */
public record MarkContext(Status status, String title, Optional<Instant> publicationDate) {

    public static MarkContext currentOf(Article article) {
        return new MarkContext(
                article.status(),
                article.manuscript().title().value(),
                article.details().publicationDate());
    }

    /** The current one, and under embargo also the publication, so that its copy is ready at the moment of release. */
    public static List<MarkContext> neededFor(Article article) {
        return Stream.concat(Stream.of(article), article.afterEmbargo().stream())
                .map(MarkContext::currentOf)
                .toList();
    }
}
