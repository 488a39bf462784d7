package dev.galley.articles.outbox.application;

import static dev.galley.articles.fixture.Outcomes.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.events.Event;
import dev.galley.events.EventData;
import dev.galley.events.EventType;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;

/** Keeps the events for a test to look at. Nothing relays them. */
public final class InMemoryOutbox implements Outbox {

    private final InMemoryTable<UUID, Event> table;

    public InMemoryOutbox(InMemoryTransactions transactions) {
        table = transactions.newTable(Event::id);
    }

    @Override
    public Uni<Void> append(List<Event> events) {
        return table.putAll(events);
    }

    public List<Event> events() {
        return await(table.all());
    }

    public List<EventType> types() {
        return events().stream().map(Event::type).toList();
    }

    public <T extends EventData> List<T> all(EventType type, Class<T> data) {
        return events().stream()
                .filter(event -> event.type() == type)
                .map(event -> data.cast(event.data()))
                .toList();
    }

    /** Fails unless there is exactly one event of this type. */
    public <T extends EventData> T only(EventType type, Class<T> data) {
        List<T> found = all(type, data);
        assertThat(found).as("events of the type %s", type).hasSize(1);
        return found.get(0);
    }

    public void clear() {
        await(table.removeWhere(event -> true));
    }
}
