package dev.galley.articles.comment.persistence;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.comment.application.Comments;
import dev.galley.articles.comment.domain.Comment;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Comments in the table {@code comments}. */
@Singleton
public class PostgresComments implements Comments {

    private final Database database;

    public PostgresComments(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> add(ArticleId article, Comment comment) {
        return database.insert(List.of(CommentRow.of(article, comment)));
    }

    @Override
    public Uni<Page<Comment>> list(ArticleId article, PageRequest request) {
        return database.page(
                        session -> session.createSelectionQuery(
                                        "from CommentRow r where r.articleId = :article and r.version > :after order by r.version",
                                        CommentRow.class)
                                .setParameter("article", article.value()),
                        request,
                        row -> row.version)
                .map(page -> page.map(CommentRow::comment));
    }
}
