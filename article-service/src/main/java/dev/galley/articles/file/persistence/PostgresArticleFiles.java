package dev.galley.articles.file.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.LockMode;

/** Files' records in the table {@code files}. */
@Singleton
public class PostgresArticleFiles implements ArticleFiles {

    private static final String OF_ARTICLE =
            "select " + FileRow.COLUMNS + " from files where article_id = :article order by position";

    private final Database database;

    public PostgresArticleFiles(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> add(ArticleFile file) {
        return database.insert(List.of(FileRow.of(file)));
    }

    @Override
    public Uni<Void> update(ArticleFile file) {
        return database.update(List.of(FileRow.of(file)));
    }

    @Override
    public Uni<Void> remove(UUID id) {
        return database.execute("delete from files where id = :id", Map.of("id", id))
                .replaceWithVoid();
    }

    @Override
    public Uni<Optional<ArticleFile>> find(UUID id) {
        return database.get(FileRow.class, id, LockMode.NONE, FileRow::file);
    }

    @Override
    public Uni<Optional<ArticleFile>> lock(UUID id) {
        return database.get(FileRow.class, id, LockMode.PESSIMISTIC_WRITE, FileRow::file);
    }

    @Override
    public Uni<List<ArticleFile>> of(ArticleId article) {
        return select(OF_ARTICLE, article);
    }

    @Override
    public Uni<List<ArticleFile>> lockAllOf(ArticleId article) {
        return select(OF_ARTICLE + " for no key update", article);
    }

    @Override
    public Uni<Page<ArticleId>> articlesWithFiles(PageRequest request) {
        return database.page(
                        session -> session.createSelectionQuery("""
                                select a.id, a.position from ArticleRow a
                                where a.position > :after and exists (from FileRow f where f.articleId = a.id)
                                order by a.position
                                """, Object[].class), request, row -> (Long) row[1])
                .map(page -> page.map(row -> new ArticleId((UUID) row[0])));
    }

    @Override
    public Uni<Void> handOver(Username from, Username to) {
        return database.execute(
                        "update files set uploader = :to where uploader = :from",
                        Map.of("from", from.value(), "to", to.value()))
                .replaceWithVoid();
    }

    private Uni<List<ArticleFile>> select(String sql, ArticleId article) {
        return database.list(
                session -> session.createNativeQuery(sql, FileRow.class).setParameter("article", article.value()),
                FileRow::file);
    }
}
