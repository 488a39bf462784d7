package dev.galley.articles.history.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.history.Entry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Shows a history to those who work on the article; that of a deleted draft, to editors. */
@Singleton
public class ReadHistory {

    private final Histories histories;
    private final ReadArticles readArticles;

    public ReadHistory(Histories histories, ReadArticles readArticles) {
        this.histories = histories;
        this.readArticles = readArticles;
    }

    /** The newest entry. Reading stops there, so that what is exported is one whole chain. */
    public Uni<Entry> head(Caller caller, ArticleId id) {
        return caller.actsAs(Role.EDITOR)
                ? latest(id)
                : readArticles.get(caller, id).chain(versioned -> head(caller, versioned.article()));
    }

    public Uni<Entry> head(Caller caller, Article article) {
        new ArticleRights(caller, article).requireEditorialAccess();
        return latest(article.id());
    }

    public Uni<Page<Entry>> upTo(ArticleId id, Entry head, PageRequest request) {
        return histories.list(id, head.sequence(), request);
    }

    private Uni<Entry> latest(ArticleId id) {
        return histories.latest(id).map(latest -> latest.orElseThrow(() -> Refusal.notFound("article")));
    }
}
