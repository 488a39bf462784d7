package dev.galley.articles.article.domain;

import java.time.Instant;
import java.util.Optional;

/** The states that have a publication date. */
public sealed interface Dated extends Cleared permits Scheduled, Published, Retracted {

    Instant publicationDate();

    static Optional<Instant> dateOf(Article article) {
        return article instanceof Dated dated ? Optional.of(dated.publicationDate()) : Optional.empty();
    }
}
