package dev.galley.notifications.queue;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.RecipientEvent;
import dev.galley.notifications.delivery.Addressee;
import dev.galley.notifications.delivery.Channel;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.Outcome;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Tells recipients that are ready, and "staff" of all else. It answers for each address as the test says. */
final class ScriptedChannel implements Channel {

    final List<String> tried = new CopyOnWriteArrayList<>();
    final Map<String, Outcome.Result> answers = new ConcurrentHashMap<>();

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
        return List.of(new Addressee("staff", "news", false), new Addressee("STAFF", "watched", false));
    }

    @Override
    public Outcome send(Delivery delivery) {
        String address = delivery.addressee().address();
        tried.add(address);
        if (address.equals("crash")) {
            throw new IllegalStateException("A fault in the channel");
        }
        return new Outcome(answers.getOrDefault(address, Outcome.Result.SENT), "As scripted");
    }
}
