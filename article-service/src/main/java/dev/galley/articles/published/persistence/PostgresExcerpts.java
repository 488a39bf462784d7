package dev.galley.articles.published.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.published.application.Excerpts;
import dev.galley.articles.published.domain.Excerpt;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Reads only the opening of each article, so the feed stays cheap however long they are. */
@Singleton
public class PostgresExcerpts implements Excerpts {

    record Row(UUID id, String title, String owner, Instant publicationDate, String opening) {}

    private final Database database;

    public PostgresExcerpts(Database database) {
        this.database = database;
    }

    @Override
    public Uni<List<Excerpt>> latest(int count) {
        return database.list(
                session -> session.createSelectionQuery("""
                select id, title, owner, publicationDate, left(content, 500) from ArticleRow
                where status = 'published' and publicationDate is not null order by publicationDate desc, position desc
                """, Row.class).setMaxResults(count),
                row -> new Excerpt(
                        new ArticleId(row.id()),
                        new Title(row.title()),
                        new Username(row.owner()),
                        row.publicationDate(),
                        row.opening()));
    }
}
