package dev.galley.articles.article.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.EarlyReads;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.database.persistence.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** First reads in the table {@code early_reads}. */
@Singleton
public class PostgresEarlyReads implements EarlyReads {
    private final Database database;

    public PostgresEarlyReads(Database database) {
        this.database = database;
    }

    /** Sorted, so that two requests of one reader cannot wait for each other. */
    @Override
    public Uni<Void> addAll(Collection<ArticleId> articles, Username reader, Instant time) {
        return database.execute(
                        "insert into early_reads (article_id, reader, read_at) select id, :reader, :time from unnest(cast(:ids as uuid[])) as id order by id on conflict do nothing",
                        Map.of(
                                "ids",
                                articles.stream().map(ArticleId::value).toArray(UUID[]::new),
                                "reader",
                                reader.value(),
                                "time",
                                time))
                .replaceWithVoid();
    }

    @Override
    public Uni<Map<Username, Instant>> of(ArticleId article) {
        return database.select(
                        "select reader, cast(extract(epoch from read_at) * 1000 as bigint) from early_reads where article_id = :article",
                        Map.of("article", article.value()),
                        Object[].class,
                        row -> Map.entry(
                                new Username((String) row[0]), Instant.ofEpochMilli(((Number) row[1]).longValue())))
                .map(reads -> reads.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
}
