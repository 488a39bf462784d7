package dev.galley.articles.revision.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.revision.domain.Revision;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Optional;

/** Every saved manuscript of every article. They go with a deleted draft. */
public interface Revisions {

    /** Gives the manuscript the next number. The caller holds the article's lock. */
    Uni<Void> add(ArticleId article, Manuscript manuscript, Username editor, Instant time);

    Uni<Void> markLatestReviewed(ArticleId article);

    /** Oldest first. */
    Uni<Page<Revision>> list(ArticleId article, PageRequest request);

    Uni<Optional<Manuscript>> manuscript(ArticleId article, int number);

    Uni<Integer> latest(ArticleId article);

    /** The newest reviewed revision up to and including {@code number}, or 0. */
    Uni<Integer> lastReviewed(ArticleId article, int number);
}
