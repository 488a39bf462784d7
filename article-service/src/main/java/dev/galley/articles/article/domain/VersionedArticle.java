package dev.galley.articles.article.domain;

import java.time.Instant;

/**
 * An article with the version numbers under which it is stored.
 *
 * @param version counts the article's events
 * @param changedIn the version in which the article itself last changed; a comment is an event but not a change
 */
public record VersionedArticle(Article article, long version, long changedIn, Instant updatedAt) {

    public static VersionedArticle first(Draft draft, Instant now) {
        return new VersionedArticle(draft, 1, 1, now);
    }

    public ArticleId id() {
        return article.id();
    }

    public VersionedArticle next(Article after, Instant now) {
        return after.equals(article)
                ? new VersionedArticle(article, version + 1, changedIn, updatedAt)
                : new VersionedArticle(after, version + 1, version + 1, now);
    }
}
