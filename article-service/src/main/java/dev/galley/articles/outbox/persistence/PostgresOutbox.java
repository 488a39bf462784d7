package dev.galley.articles.outbox.persistence;

import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.outbox.application.Outbox;
import dev.galley.events.Event;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Writes events in the change's own transaction, and wakes this replica's relay once that has committed. */
@Singleton
public class PostgresOutbox implements Outbox {

    private final Map<OutboxQueue, Runnable> relays = new ConcurrentHashMap<>();

    private final Database database;

    public PostgresOutbox(Database database) {
        this.database = database;
    }

    public void onCommit(OutboxQueue queue, Runnable wake) {
        relays.put(queue, wake);
    }

    @Override
    public Uni<Void> append(List<Event> events) {
        return database.insert(events.stream().map(OutboxRow::of).toList())
                .invoke(() -> events.stream()
                        .map(event -> OutboxQueue.of(event.type().topic()))
                        .distinct()
                        .map(relays::get)
                        .filter(Objects::nonNull)
                        .forEach(database::afterCommit));
    }
}
