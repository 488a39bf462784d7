package dev.galley.articles.outbox.application;

import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.fixture.Examples;
import dev.galley.events.Event;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public abstract class OutboxContract {

    private final Outbox outbox;
    private final Transactions transactions;

    protected OutboxContract(Outbox outbox, Transactions transactions) {
        this.outbox = outbox;
        this.transactions = transactions;
    }

    /** The ids of the events in the outbox, in the order in which they would be relayed. */
    protected abstract List<UUID> waitingEvents();

    @Test
    void eventsWaitInTheOrderInWhichTheyWereAppended() {
        List<Event> events = Stream.generate(Examples::event).limit(5).toList();

        run(transactions.atomically(() -> outbox.append(events.subList(0, 3))
                .chain(() -> outbox.append(List.of()))
                .chain(() -> outbox.append(events.subList(3, 5)))));

        assertThat(waitingEvents())
                .containsSequence(events.stream().map(Event::id).toList());
    }

    @Test
    void aChangeThatRollsBackLeavesNoEvent() {
        Event event = Examples.event();

        assertThatThrownBy(() -> run(transactions.atomically(() ->
                        outbox.append(List.of(event)).onItem().failWith(() -> new IllegalStateException("late")))))
                .hasMessage("late");

        assertThat(waitingEvents()).doesNotContain(event.id());
    }
}
