package dev.galley.articles.recovery.persistence;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.recovery.application.Holdings;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Walks the articles in the order in which they were added. */
@Singleton
public class PostgresHoldings implements Holdings {
    private final Database database;

    public PostgresHoldings(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Page<ArticleId>> articlesWithFiles(PageRequest request) {
        return database.page(
                        session -> session.createSelectionQuery(
                                "select a.id, a.position from ArticleRow a where a.position > :after and exists (from FileRow f where f.articleId = a.id) order by a.position",
                                Object[].class),
                        request,
                        row -> (Long) row[1])
                .map(page -> page.map(row -> new ArticleId((UUID) row[0])));
    }
}
