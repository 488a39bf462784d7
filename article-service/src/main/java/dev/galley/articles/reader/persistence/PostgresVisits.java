package dev.galley.articles.reader.persistence;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.reader.application.Visits;
import dev.galley.articles.reader.domain.Period;
import dev.galley.articles.reader.domain.ReaderTotal;
import dev.galley.articles.reader.domain.Visit;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Visits in the table {@code visits}. */
@Singleton
public class PostgresVisits implements Visits {

    private final Database database;

    public PostgresVisits(Database database) {
        this.database = database;
    }

    /** Sorted, so that two replicas with the same visits cannot wait for each other. */
    @Override
    public Uni<Void> addAll(List<Visit> visits) {
        return database.execute(
                        """
                insert into visits
                select article_id, day, reader
                from unnest(cast(:articles as uuid[]), cast(:days as date[]), cast(:readers as bigint[])) as seen (article_id, day, reader)
                where exists (select from articles where id = article_id)
                order by article_id, day, reader
                on conflict do nothing
                """,
                        Map.of(
                                "articles",
                                visits.stream()
                                        .map(visit -> visit.article().value())
                                        .toArray(UUID[]::new),
                                "days",
                                visits.stream().map(Visit::day).toArray(LocalDate[]::new),
                                "readers",
                                visits.stream().map(Visit::reader).toArray(Long[]::new)))
                .replaceWithVoid();
    }

    @Override
    public Uni<List<ReaderTotal>> count(ArticleId article, Period period) {
        return database.list(
                session -> session.createNativeQuery("""
                select to_char(date_trunc(:period, cast(day as timestamp)), 'YYYY-MM-DD') as start, count(distinct reader)
                from visits where article_id = :article group by start order by start
                """, Object[].class)
                        .setParameter("period", Keywords.of(period))
                        .setParameter("article", article.value()),
                row -> new ReaderTotal(LocalDate.parse((String) row[0]), ((Number) row[1]).longValue()));
    }
}
