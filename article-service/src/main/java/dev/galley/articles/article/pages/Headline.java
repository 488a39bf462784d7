package dev.galley.articles.article.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Published;
import dev.galley.articles.article.domain.Rights;

/** The top of each of an article's pages, with the tabs that are open to this user. */
public record Headline(Ticket ticket, boolean hasRelease, boolean hasReaders, boolean isPublic) {

    public static Headline of(Caller caller, FiledArticle filed) {
        Article article = filed.article();
        return new Headline(
                Ticket.of(filed),
                caller.actsAs(Role.EDITOR),
                article instanceof Published && new Rights(caller, article).isKeeper(),
                article.status().isPublic());
    }
}
