package dev.galley.articles.reviewer.application;

import dev.galley.articles.article.domain.ArticleId;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;

/** When to remind each article's reviewers. An article has at most one reminder, which goes with a deleted draft. */
public interface Reminders {

    /** Replaces the article's reminder. The caller holds the article's lock, as for {@link #cancel}. */
    Uni<Void> set(ArticleId article, Instant time);

    Uni<Void> cancel(ArticleId article);

    /** Earliest first. A draft's reminder waits until it is submitted. */
    Uni<List<ArticleId>> dueAt(Instant now);

    /** Removes the article's reminder if its time has come, and tells whether it did. */
    Uni<Boolean> takeIfDue(ArticleId article, Instant now);
}
