package dev.galley.articles.recipient.persistence;

import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.recipient.application.RecipientDownloads;
import dev.galley.articles.recipient.domain.RecipientDownload;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;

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
}
