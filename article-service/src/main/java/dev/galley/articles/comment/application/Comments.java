package dev.galley.articles.comment.application;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.comment.domain.Comment;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;

/** The comments on every article. They go with a deleted draft. */
public interface Comments {

    Uni<Void> add(ArticleId article, Comment comment);

    /** Oldest first. */
    Uni<Page<Comment>> list(ArticleId article, PageRequest request);
}
