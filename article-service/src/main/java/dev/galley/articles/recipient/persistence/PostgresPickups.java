package dev.galley.articles.recipient.persistence;

import dev.galley.articles.common.persistence.Database;
import dev.galley.articles.recipient.application.Pickups;
import dev.galley.articles.recipient.domain.Pickup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Recipients' downloads in the table {@code pickups}. */
@Singleton
public class PostgresPickups implements Pickups {

    private final Database database;

    public PostgresPickups(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> add(Pickup pickup) {
        return database.insert(List.of(PickupRow.of(pickup)));
    }

    @Override
    public Uni<List<Pickup>> of(Collection<UUID> recipients, int each) {
        return database.select(
                """
                select latest.* from unnest(cast(:ids as uuid[])) as wanted (id),
                lateral (select %s from pickups where recipient_id = wanted.id order by fetched_at desc limit :each) as latest
                order by fetched_at
                """.formatted(PickupRow.COLUMNS),
                Map.of("ids", recipients.toArray(UUID[]::new), "each", each),
                PickupRow.class,
                PickupRow::pickup);
    }

    @Override
    public Uni<Boolean> anySince(UUID recipient, UUID file, Instant time) {
        return database.select(
                        "select " + PickupRow.COLUMNS
                                + " from pickups where recipient_id = :recipient and file_id = :file and fetched_at > :time limit 1",
                        Map.of("recipient", recipient, "file", file, "time", time),
                        PickupRow.class,
                        PickupRow::pickup)
                .map(found -> !found.isEmpty());
    }
}
