package dev.galley.articles.article.application;

import dev.galley.articles.article.domain.ArticleChange;
import io.smallrye.mutiny.Uni;

/**
 * A feature that reacts to every change of an article. It runs in the change's transaction, with the article locked.
 */
public interface ArticleChangeHandler {

    Uni<Void> handle(ArticleChange change);
}
