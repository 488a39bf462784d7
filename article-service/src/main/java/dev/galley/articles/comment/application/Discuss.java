package dev.galley.articles.comment.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.ArticleChanges;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Comment;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.comment.domain.Remark;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.common.domain.Page;
import dev.galley.articles.common.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Lets those who work on an article comment on it, in any state. */
@Singleton
public class Discuss {

    private final Remarks remarks;
    private final ArticleChanges changes;
    private final ReadArticles reading;
    private final Transactions transactions;

    public Discuss(Remarks remarks, ArticleChanges changes, ReadArticles reading, Transactions transactions) {
        this.remarks = remarks;
        this.changes = changes;
        this.reading = reading;
        this.transactions = transactions;
    }

    public Uni<Remark> comment(Caller caller, ArticleId id, Comment comment) {
        return transactions.atomically(() -> changes.lock(caller, id)
                .invoke(filed -> new Rights(caller, filed.article()).requireInsider())
                .call(filed ->
                        changes.commit(Step.COMMENTED, filed, filed.article(), caller.account(), Optional.of(comment)))
                .chain(before -> remarks.list(id, PageRequest.first(1).after(before.version())))
                .map(page -> page.items().get(0)));
    }

    public Uni<Page<Remark>> list(Caller caller, ArticleId id, PageRequest request) {
        return reading.getAsInsider(caller, id).chain(() -> remarks.list(id, request));
    }

    public Uni<List<Remark>> all(Caller caller, ArticleId id) {
        return reading.get(caller, id).chain(filed -> all(caller, filed.article()));
    }

    public Uni<List<Remark>> all(Caller caller, Article article) {
        new Rights(caller, article).requireInsider();
        return Chains.pages(500, request -> remarks.list(article.id(), request))
                .onItem()
                .transformToIterable(Page::items)
                .collect()
                .asList();
    }
}
