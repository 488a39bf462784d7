package dev.galley.articles.article.domain;

import dev.galley.articles.input.domain.Ids;
import java.util.Comparator;
import java.util.UUID;

/** Stays the same through every state. */
public record ArticleId(UUID value) {

    /** Whoever locks several articles does so in this order, so that two cannot wait for each other. */
    public static final Comparator<ArticleId> LOCK_ORDER = Comparator.comparing(ArticleId::value);

    public static ArticleId random() {
        return new ArticleId(UUID.randomUUID());
    }

    public static ArticleId parse(String text) {
        return new ArticleId(Ids.parse("article", text));
    }
}
