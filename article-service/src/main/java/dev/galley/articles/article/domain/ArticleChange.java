package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import java.time.Instant;
import java.util.Optional;

/**
 * A step that an article took, with all that others need to follow it.
 *
 * @param before for a new draft, the draft itself
 * @param caller the public when the clock acted
 */
public record ArticleChange(
        Step step,
        Article before,
        VersionedArticle versioned,
        Caller caller,
        Optional<CommentText> comment,
        Instant time) {

    /** Empty when the clock acted. */
    public Optional<Account> actor() {
        return caller.account();
    }

    public Article after() {
        return versioned.article();
    }

    /** The end of the embargo that this step has moved, lifted or withdrawn. */
    public Optional<Instant> overriddenEmbargoEnd() {
        return before.embargoEnd()
                .filter(end -> !after().details().publicationDate().equals(Optional.of(end)));
    }

    public ArticleId id() {
        return versioned.id();
    }
}
