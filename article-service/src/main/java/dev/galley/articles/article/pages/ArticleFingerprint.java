package dev.galley.articles.article.pages;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.input.domain.Keywords;
import java.time.Instant;
import java.util.List;

/**
 * A hash that a form carries to say which article its user saw. A version number would be too strict: the user's own
 * upload would spoil their edit, and a colleague's approval their own.
 */
public final class ArticleFingerprint {

    private ArticleFingerprint() {}

    /** For saving: the title and the content. */
    public static String ofText(Article article) {
        return Digest.ofFields(List.of(
                        article.manuscript().title().value(),
                        article.manuscript().content().value()))
                .hex();
    }

    /** For deciding: the manuscript, the state and the date. */
    public static String ofWhole(Article article) {
        return Digest.ofFields(List.of(
                        article.manuscript().digest().hex(),
                        Keywords.of(article.status()),
                        article.details()
                                .publicationDate()
                                .map(Instant::toString)
                                .orElse("")))
                .hex();
    }
}
