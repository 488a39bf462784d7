package dev.galley.articles.comment.persistence;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.comment.application.Remarks;
import dev.galley.articles.comment.domain.Remark;
import dev.galley.articles.common.domain.Page;
import dev.galley.articles.common.domain.PageRequest;
import dev.galley.articles.common.persistence.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Comments in the table {@code comments}. */
@Singleton
public class PostgresRemarks implements Remarks {

    private final Database database;

    public PostgresRemarks(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> add(ArticleId article, Remark remark) {
        return database.insert(List.of(RemarkRow.of(article, remark)));
    }

    @Override
    public Uni<Page<Remark>> list(ArticleId article, PageRequest request) {
        return database.page(
                        session -> session.createSelectionQuery(
                                        "from RemarkRow r where r.articleId = :article and r.version > :after order by r.version",
                                        RemarkRow.class)
                                .setParameter("article", article.value()),
                        request,
                        row -> row.version)
                .map(page -> page.map(RemarkRow::remark));
    }
}
