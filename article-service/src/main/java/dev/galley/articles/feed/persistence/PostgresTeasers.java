package dev.galley.articles.feed.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.common.persistence.Database;
import dev.galley.articles.feed.application.Teasers;
import dev.galley.articles.feed.domain.Teaser;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Reads only the opening of each article, so the feed stays cheap however long they are. */
@Singleton
public class PostgresTeasers implements Teasers {

    record Row(UUID id, String title, String owner, Instant publicationDate, String opening) {}

    private final Database database;

    public PostgresTeasers(Database database) {
        this.database = database;
    }

    @Override
    public Uni<List<Teaser>> latest(int count) {
        return database.list(
                session -> session.createSelectionQuery("""
                select id, title, owner, publicationDate, left(content, 500) from ArticleRow
                where status = 'published' and publicationDate is not null order by publicationDate desc, position desc
                """, Row.class).setMaxResults(count),
                row -> new Teaser(
                        new ArticleId(row.id()),
                        new Title(row.title()),
                        new Username(row.owner()),
                        row.publicationDate(),
                        row.opening()));
    }
}
