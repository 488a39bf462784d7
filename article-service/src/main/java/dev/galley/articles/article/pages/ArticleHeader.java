package dev.galley.articles.article.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.VersionedArticle;

/** The top of each of an article's pages, with the tabs that are open to this user. */
public record ArticleHeader(ArticleSummary article, boolean hasRelease, boolean hasReaders, boolean isPublic) {

    public static ArticleHeader of(Caller caller, VersionedArticle versioned) {
        Article article = versioned.article();
        return new ArticleHeader(
                ArticleSummary.of(versioned),
                caller.actsAs(Role.EDITOR),
                article.status().countsReaders() && new ArticleRights(caller, article).isOwnerOrEditor(),
                article.status().isPublic());
    }
}
