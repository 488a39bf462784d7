package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Account;
import java.time.Instant;
import java.util.Optional;

/**
 * A step that an article took, with all that others need to follow it.
 *
 * @param before for a new draft, the draft itself
 * @param actor empty when the clock acted
 */
public record ArticleChange(
        Step step,
        Article before,
        VersionedArticle versioned,
        Optional<Account> actor,
        Optional<CommentText> comment,
        Instant time) {

    public Article after() {
        return versioned.article();
    }

    public ArticleId id() {
        return versioned.id();
    }
}
