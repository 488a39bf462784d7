package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Username;

/** An article in one of its states. Each state has only the fields and transitions that make sense for it. */
public sealed interface Article permits Draft, InReview, Cleared {

    ArticleId id();

    Manuscript manuscript();

    Contributors contributors();

    Status status();

    Article handOverTo(Username successor);

    <T> T accept(Visitor<T> visitor);

    default Username owner() {
        return contributors().owner();
    }

    /** For code that must handle every state: a new one fails to compile until it does. */
    interface Visitor<T> {
        T draft(Draft article);

        T inReview(InReview article);

        T reviewed(Reviewed article);

        T scheduled(Scheduled article);

        T published(Published article);

        T retracted(Retracted article);
    }
}
