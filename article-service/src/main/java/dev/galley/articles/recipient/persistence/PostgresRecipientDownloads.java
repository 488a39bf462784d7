package dev.galley.articles.recipient.persistence;

import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.recipient.application.RecipientDownloads;
import dev.galley.articles.recipient.domain.DownloadTotal;
import dev.galley.articles.recipient.domain.RecipientDownload;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Recipients' downloads in the table {@code pickups}. */
@Singleton
public class PostgresRecipientDownloads implements RecipientDownloads {

    private final Database database;

    public PostgresRecipientDownloads(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> add(RecipientDownload download) {
        return database.insert(List.of(RecipientDownloadRow.of(download)));
    }

    @Override
    public Uni<List<RecipientDownload>> of(Collection<UUID> recipients, int each) {
        return database.select(
                """
                select latest.* from unnest(cast(:ids as uuid[])) as wanted (id),
                lateral (select %s from pickups where recipient_id = wanted.id order by fetched_at desc limit :each) as latest
                order by fetched_at
                """.formatted(RecipientDownloadRow.COLUMNS),
                Map.of("ids", recipients.toArray(UUID[]::new), "each", each),
                RecipientDownloadRow.class,
                RecipientDownloadRow::download);
    }

    @Override
    public Uni<Boolean> anySince(UUID recipient, UUID file, Instant time) {
        return database.select(
                        "select " + RecipientDownloadRow.COLUMNS
                                + " from pickups where recipient_id = :recipient and file_id = :file and fetched_at > :time limit 1",
                        Map.of("recipient", recipient, "file", file, "time", time),
                        RecipientDownloadRow.class,
                        RecipientDownloadRow::download)
                .map(found -> !found.isEmpty());
    }

    @Override
    public Uni<Map<UUID, DownloadTotal>> totals(Collection<UUID> recipients, Instant before) {
        return database.select(
                        """
                select recipient_id, count(*), cast(extract(epoch from min(fetched_at)) * 1000 as bigint) from pickups
                where recipient_id = any(:ids) and fetched_at < :before group by recipient_id
                """,
                        Map.of("ids", recipients.toArray(UUID[]::new), "before", before),
                        Object[].class,
                        row -> Map.entry(
                                (UUID) row[0],
                                new DownloadTotal(
                                        ((Number) row[1]).longValue(),
                                        Instant.ofEpochMilli(((Number) row[2]).longValue()))))
                .map(totals -> totals.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
}
