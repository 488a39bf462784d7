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
final class QueueFixture {

    static final DeliverySettings SETTINGS = settings(DeliverySettings.class, Map.of());

    final Database database = TestDatabase.emptied();
    final ScriptedChannel channel = new ScriptedChannel();

    static Clock clockAfter(Duration elapsed) {
        return Clock.fixed(NOW.plus(elapsed), ZoneOffset.UTC);
    }

    Set<String> enqueue(Event event) {
        return enqueueAfter(Duration.ZERO, event);
    }

    Set<String> enqueueAfter(Duration elapsed, Event event) {
        return new EnqueueDeliveries(database, List.of(channel), SETTINGS, clockAfter(elapsed))
                .forEvent(event, Optional.empty());
    }

    DeliverySender sender(Clock clock) {
        return new DeliverySender(
                database, SETTINGS, clock, new DeliveryMetrics(new PrometheusRegistry(), Spans.NONE, List.of(channel)));
    }

    void invite(String... addresses) {
        for (String address : addresses) {
            enqueue(Samples.ready(UUID.randomUUID(), 2, address, false));
        }
    }

    /** Sends all that is due, with a new sender as after a restart. True if anything was tried. */
    boolean sendDueAfter(Duration elapsed) {
        DeliverySender sender = sender(clockAfter(elapsed));
        boolean tried = false;
        while (sender.sendNext(channel).isPresent()) {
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
