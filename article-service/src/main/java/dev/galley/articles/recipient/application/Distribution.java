package dev.galley.articles.recipient.application;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Enclosure;
import dev.galley.articles.file.domain.MarkingChoice;
import java.util.List;

/**
 * Recipients, with a warning for their editor.
 *
 * @param untraceable the files that opted out of marking: they go out as they are
 */
public record Distribution<T>(T recipients, List<Enclosure> untraceable) {

    static <T> Distribution<T> of(Article article, T recipients) {
        return new Distribution<>(
                recipients,
                article.manuscript().enclosures().stream()
                        .filter(MarkingChoice::isOffFor)
                        .toList());
    }
}
