package dev.galley.articles.article.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleChange;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The articles, in whatever state. */
public interface Articles {

    Uni<Void> add(VersionedArticle versioned);

    /** Stores the outcome of a change to an article that this transaction has locked. */
    Uni<Void> update(ArticleChange change);

    Uni<Void> remove(ArticleId id);

    Uni<Optional<VersionedArticle>> find(ArticleId id);

    /** Like {@link #find}, for the public: callers may share a query, so this is not part of any transaction. */
    default Uni<Optional<VersionedArticle>> findForPublic(ArticleId id) {
        return find(id);
    }

    /** Finds the article and keeps others from changing it until the transaction ends. */
    Uni<Optional<VersionedArticle>> lock(ArticleId id);

    /** Like {@link #lock}, but empty at once when another transaction has the lock. */
    Uni<Optional<VersionedArticle>> lockIfFree(ArticleId id);

    /** Newest first. A page ends early, though never empty, when its contents together grow large. */
    Uni<Page<VersionedArticle>> list(ArticleFilter filter, PageRequest request);

    Uni<List<ArticleId>> ownedBy(Username owner);

    /** The scheduled articles whose date has come, earliest first. */
    Uni<List<ArticleId>> dueAt(Instant now);

    /** Those of {@link #dueAt} whose date an operator does not hold in doubt after a restore. */
    default Uni<List<ArticleId>> freeToEndAt(Instant now) {
        return dueAt(now);
    }
}
