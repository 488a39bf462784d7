package dev.galley.notifications.queue;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.RecipientEvent;
import dev.galley.notifications.delivery.Addressee;
import dev.galley.notifications.delivery.Channel;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.Outcome;
import dev.galley.notifications.delivery.Pace;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Tells recipients that are ready, and its staff of all else. It answers for each address as the test says. */
final class ScriptedChannel implements Channel {

    final List<String> tried = new CopyOnWriteArrayList<>();
    final List<Delivery> messages = new CopyOnWriteArrayList<>();
    final Map<String, Outcome.Result> answers = new ConcurrentHashMap<>();

    List<Addressee> staff = List.of(new Addressee("staff", "news", false), new Addressee("STAFF", "watched", false));
    Consumer<Delivery> whileSending = delivery -> {};
    Duration spacing = Duration.ZERO;
    boolean likeWebhooks;

    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public List<Addressee> addresseesOf(Event event) {
        if (event.data() instanceof RecipientEvent recipient) {
            return event.type() == EventType.RECIPIENT_READY
                    ? List.of(new Addressee(recipient.email(), "link", true))
                    : List.of();
        }
        return staff;
    }

    @Override
    public Outcome send(Delivery delivery) {
        String address = delivery.addressee().address();
        tried.add(address);
        messages.add(delivery);
        whileSending.accept(delivery);
        if (address.equals("crash")) {
            throw new IllegalStateException("A fault in the channel");
        }
        return new Outcome(answers.getOrDefault(address, Outcome.Result.SENT), "As scripted");
    }

    @Override
    public Optional<Addressee> reportTo(String email) {
        return Optional.of(new Addressee(email, "report", false).at(Pace.BURST));
    }

    @Override
    public Duration spacing() {
        return spacing;
    }

    @Override
    public boolean wantsOutdatedNews() {
        return likeWebhooks;
    }
}
