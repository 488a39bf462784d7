package dev.galley.articles.outbox.persistence;

import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.messaging.EventPublisher;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/**
 * Carries events from the outbox to Kafka, at least once and in order per aggregate.
 *
 * <p>An aggregate's events are written under its lock, so their positions rise in the order of their commits. Positions
 * of different aggregates do not, which is why the relay deletes what it has sent and never remembers how far it got.
 * One replica at a time relays a queue, and the publisher sends an aggregate's next event only after the one before it
 * was acknowledged.
 */
@Singleton
public class OutboxRelay {

    private static final int BATCH = 500;

    private final Database database;
    private final EventPublisher publisher;

    public OutboxRelay(Database database, EventPublisher publisher) {
        this.database = database;
        this.publisher = publisher;
    }

    /** Sends the oldest events of a queue, and tells whether there may be more. */
    public Uni<Boolean> sendBatch(OutboxQueue queue) {
        List<Throwable> failures = new ArrayList<>();
        return database.atomically(() -> database.tryLock(queue.lockKey())
                        .chain(ours -> !ours
                                ? Unis.just(false)
                                : oldest(queue)
                                        .call(rows -> send(rows, failures).chain(this::delete))
                                        .map(rows -> rows.size() == BATCH)))
                .call(() -> failures.isEmpty() ? Unis.done() : Uni.createFrom().failure(failures.get(0)));
    }

    private Uni<List<OutboxRow>> oldest(OutboxQueue queue) {
        return database.list(
                session -> session.createSelectionQuery(
                                "from OutboxRow where lane = :lane order by position", OutboxRow.class)
                        .setParameter("lane", Keywords.of(queue))
                        .setMaxResults(BATCH),
                Function.identity());
    }

    /** Gives the ids that Kafka acknowledged. One aggregate's failure does not hold back the others. */
    private Uni<List<UUID>> send(List<OutboxRow> rows, List<Throwable> failures) {
        return Multi.createFrom()
                .iterable(rows)
                .onItem()
                .transformToUni(row -> publisher
                        .publish(row.event(), Optional.ofNullable(row.traceparent))
                        .replaceWith(row.id)
                        .onFailure()
                        .invoke(failures::add)
                        .onFailure()
                        .recoverWithNull())
                .merge(BATCH)
                .collect()
                .asList();
    }

    private Uni<Void> delete(List<UUID> sent) {
        return sent.isEmpty()
                ? Unis.done()
                : database.execute("delete from outbox where id = any(:ids)", Map.of("ids", sent.toArray(UUID[]::new)))
                        .replaceWithVoid();
    }
}
