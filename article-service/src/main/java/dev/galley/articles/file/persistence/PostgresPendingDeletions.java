package dev.galley.articles.file.persistence;

import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.file.application.PendingDeletions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The objects to delete, in the table {@code discards}. */
@Singleton
public class PostgresPendingDeletions implements PendingDeletions {

    private final Database database;

    public PostgresPendingDeletions(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> schedule(Collection<String> prefixes, Instant due) {
        return database.execute(
                        "insert into discards select unnest(cast(:prefixes as text[])), :due on conflict do nothing",
                        Map.of("prefixes", prefixes.toArray(String[]::new), "due", due))
                .replaceWithVoid();
    }

    @Override
    public Uni<Boolean> cancel(String prefix) {
        return database.execute("delete from discards where prefix = :prefix", Map.of("prefix", prefix))
                .map(deleted -> deleted == 1);
    }

    @Override
    public Uni<Void> reschedule(String prefix, Instant due) {
        return database.execute(
                        "update discards set due_at = :due where prefix = :prefix",
                        Map.of("prefix", prefix, "due", due))
                .replaceWithVoid();
    }

    @Override
    public Uni<List<String>> takeDue(Instant now, int limit) {
        return database.list(
                session -> session.createNativeQuery("""
                with due as (select prefix from discards where due_at <= :now order by due_at limit :limit for update skip locked),
                taken as (delete from discards using due where discards.prefix = due.prefix returning discards.prefix)
                select prefix from taken
                """, String.class)
                        .setParameter("now", now)
                        .setParameter("limit", limit),
                Function.identity());
    }
}
