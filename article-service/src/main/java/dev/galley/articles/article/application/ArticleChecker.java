package dev.galley.articles.article.application;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Check;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** A feature that can tell what stands in the way of approving or sending an article. */
public interface ArticleChecker {

    Uni<List<Check>> check(Article article);
}
