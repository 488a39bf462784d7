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
public record Change(
        Step step,
        Article before,
        FiledArticle filed,
        Optional<Account> actor,
        Optional<Comment> comment,
        Instant time) {

    public Article after() {
        return filed.article();
    }

    public ArticleId id() {
        return filed.id();
    }

    public boolean changedManuscript() {
        return step == Step.DRAFTED || step == Step.EDITED;
    }
}
