package dev.galley.articles.comment.application;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.comment.domain.Remark;
import dev.galley.articles.common.domain.Page;
import dev.galley.articles.common.domain.PageRequest;
import io.smallrye.mutiny.Uni;

/** The comments on every article. They go with a deleted draft. */
public interface Remarks {

    Uni<Void> add(ArticleId article, Remark remark);

    /** Oldest first. */
    Uni<Page<Remark>> list(ArticleId article, PageRequest request);
}
