package dev.galley.notifications.queue;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.RecipientEvent;
import dev.galley.notifications.delivery.Batching;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.DeliveryChannel;
import dev.galley.notifications.delivery.Destination;
import dev.galley.notifications.delivery.SendOutcome;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Addresses recipients when they are ready, and {@link #staff} on other events. The test sets each answer. */
final class ScriptedChannel implements DeliveryChannel {

    final List<String> tried = new CopyOnWriteArrayList<>();
    final List<Delivery> messages = new CopyOnWriteArrayList<>();
    final Map<String, SendOutcome.Result> answers = new ConcurrentHashMap<>();

    List<Destination> staff =
            List.of(new Destination("staff", "news", false), new Destination("STAFF", "watched", false));
    Consumer<Delivery> whileSending = delivery -> {};
    Duration minSendInterval = Duration.ZERO;
    boolean sendsOutdatedEvents;

    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public List<Destination> destinationsOf(Event event) {
        if (event.data() instanceof RecipientEvent recipient) {
            return event.type() == EventType.RECIPIENT_READY
                    ? List.of(new Destination(recipient.email(), "link", true))
                    : List.of();
        }
        return staff;
    }

    @Override
    public SendOutcome send(Delivery delivery) {
        String address = delivery.destination().address();
        tried.add(address);
        messages.add(delivery);
        whileSending.accept(delivery);
        if (address.equals("crash")) {
            throw new IllegalStateException("A fault in the channel");
        }
        return new SendOutcome(answers.getOrDefault(address, SendOutcome.Result.SENT), "As scripted");
    }

    @Override
    public Optional<Destination> failureReportDestination(String email) {
        return Optional.of(new Destination(email, "report", false).withBatching(Batching.BURST));
    }

    @Override
    public Duration minSendInterval() {
        return minSendInterval;
    }

    @Override
    public boolean sendsOutdatedEvents() {
        return sendsOutdatedEvents;
    }
}
