package dev.galley.articles.comment.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.ArticleWriter;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.CommentText;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.comment.domain.Comment;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Lets those who work on an article comment on it, in any state. */
@Singleton
public class ManageComments {

    private final Comments comments;
    private final ArticleWriter writer;
    private final Transactions transactions;

    public ManageComments(Comments comments, ArticleWriter writer, Transactions transactions) {
        this.comments = comments;
        this.writer = writer;
        this.transactions = transactions;
    }

    public Uni<Comment> add(Caller caller, ArticleId id, CommentText text) {
        return transactions.atomically(() -> writer.lock(caller, id)
                .invoke(versioned -> new ArticleRights(caller, versioned.article()).requireEditorialAccess())
                .call(versioned ->
                        writer.save(Step.COMMENTED, versioned, versioned.article(), caller, Optional.of(text)))
                .chain(before -> comments.list(id, PageRequest.first(1).after(before.version())))
                .map(page -> page.items().get(0)));
    }

    public Uni<Page<Comment>> list(Caller caller, Article article, PageRequest request) {
        new ArticleRights(caller, article).requireEditorialAccess();
        return comments.list(article.id(), request);
    }

    public Uni<List<Comment>> all(Caller caller, Article article) {
        return Unis.pages(500, request -> list(caller, article, request))
                .onItem()
                .transformToIterable(Page::items)
                .collect()
                .asList();
    }
}
