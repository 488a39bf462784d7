package dev.galley.articles.recovery.application;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;

/** What the database says there is. */
public interface Holdings {
    Uni<Page<ArticleId>> articlesWithFiles(PageRequest request);
}
