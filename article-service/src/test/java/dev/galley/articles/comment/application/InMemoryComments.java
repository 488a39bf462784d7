package dev.galley.articles.comment.application;

import dev.galley.articles.article.application.InMemoryArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.comment.domain.Comment;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import java.util.function.Function;

public final class InMemoryComments implements Comments {

    private record Stored(ArticleId article, Comment comment) {}

    private final InMemoryTable<Stored, Stored> table;
    private final InMemoryArticles articles;

    public InMemoryComments(InMemoryTransactions transactions, InMemoryArticles articles) {
        this.table = transactions.newTable(Function.identity());
        this.articles = articles;
    }

    @Override
    public Uni<Void> add(ArticleId article, Comment comment) {
        return table.put(new Stored(article, comment));
    }

    @Override
    public Uni<Page<Comment>> list(ArticleId article, PageRequest request) {
        return articles.table()
                .find(article)
                .chain(found -> table.where(
                        stored -> found.isPresent() && stored.article().equals(article)))
                .map(all -> all.stream()
                        .map(Stored::comment)
                        .filter(comment -> comment.version() > request.after().orElse(0))
                        .toList())
                .map(comments -> Page.fromLookahead(comments, request.limit(), Comment::version));
    }
}
