package dev.galley.articles.file.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.article.pages.Ticket;
import dev.galley.articles.common.domain.Limits;
import dev.galley.articles.file.application.ReadFiles;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Reads what a {@link Shelf} shows. */
@Singleton
public class Shelves {

    private final ReadArticles articles;
    private final ReadFiles files;
    private final Limits limits;

    public Shelves(ReadArticles articles, ReadFiles files, Limits limits) {
        this.articles = articles;
        this.files = files;
        this.limits = limits;
    }

    public Uni<Shelf> of(Caller caller, ArticleId id) {
        return articles.get(caller, id).chain(filed -> of(caller, filed.article()));
    }

    public Uni<Shelf> of(Caller caller, Article article) {
        Rights rights = new Rights(caller, article);
        rights.requireInsider();
        return files.of(caller, article)
                .map(all -> new Shelf(
                        Ticket.pathOf(article.id()) + "/files",
                        all.stream().map(Shelf.Item::of).toList(),
                        rights.openActions().contains(Action.EDIT),
                        rights.isKeeper(),
                        limits.fileSize().most()));
    }
}
