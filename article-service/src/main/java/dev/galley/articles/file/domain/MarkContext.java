package dev.galley.articles.file.domain;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Dated;
import dev.galley.articles.article.domain.Scheduled;
import dev.galley.articles.article.domain.Status;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What a mark is for. A mark is good for as long as its occasion is. */
public record MarkContext(Status status, String title, Optional<Instant> publicationDate) {

    public static MarkContext currentOf(Article article) {
        return new MarkContext(article.status(), article.manuscript().title().value(), Dated.dateOf(article));
    }

    /** The present one; under embargo also the publication, so that its copy is ready at the moment of release. */
    public static List<MarkContext> neededFor(Article article) {
        MarkContext present = currentOf(article);
        return article instanceof Scheduled embargoed
                ? List.of(present, currentOf(embargoed.publish(embargoed.publicationDate())))
                : List.of(present);
    }
}
