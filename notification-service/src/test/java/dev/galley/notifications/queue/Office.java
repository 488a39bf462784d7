package dev.galley.notifications.queue;

import static dev.galley.notifications.Samples.NOW;
import static dev.galley.notifications.Samples.settings;

import dev.galley.events.Event;
import dev.galley.notifications.Samples;
import dev.galley.notifications.TestDatabase;
import dev.galley.notifications.database.Database;
import dev.galley.operations.spans.Spans;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** The queue on empty tables, with a channel that the test scripts and a time that it moves. */
final class Office {

    static final DeliverySettings SETTINGS = settings(DeliverySettings.class, Map.of());

    final Database database = TestDatabase.emptied();
    final ScriptedChannel channel = new ScriptedChannel();

    static Clock after(Duration elapsed) {
        return Clock.fixed(NOW.plus(elapsed), ZoneOffset.UTC);
    }

    Set<String> accept(Event event) {
        return acceptAfter(Duration.ZERO, event);
    }

    Set<String> acceptAfter(Duration elapsed, Event event) {
        return new Inbox(database, List.of(channel), SETTINGS, after(elapsed)).accept(event, Optional.empty());
    }

    Courier courier(Clock clock) {
        return new Courier(
                database, SETTINGS, clock, new Waybills(new PrometheusRegistry(), Spans.NONE, List.of(channel)));
    }

    void invite(String... addresses) {
        for (String address : addresses) {
            accept(Samples.ready(UUID.randomUUID(), 2, address, false));
        }
    }

    /** A new courier each time, as after a restart. True if it tried anything. */
    boolean drainAfter(Duration elapsed) {
        Courier courier = courier(after(elapsed));
        boolean tried = false;
        while (courier.sendNext(channel).isPresent()) {
            tried = true;
        }
        return tried;
    }

    String rows() {
        List<String> rows = database.inTransaction(transaction -> transaction.list(
                "SELECT concat_ws(' ', address, state, attempts) FROM deliveries ORDER BY address, seq",
                row -> row.getString(1)));
        return String.join(", ", rows);
    }
}
