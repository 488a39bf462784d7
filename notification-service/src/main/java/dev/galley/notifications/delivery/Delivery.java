package dev.galley.notifications.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.events.Event;
import java.util.Locale;
import java.util.UUID;

/** One event on its way to one address. */
public record Delivery(String channel, Addressee addressee, Event event) {

    /** The same whenever the event is taken again, which is what keeps anyone from hearing of it twice. */
    public UUID id() {
        String address = addressee.address().toLowerCase(Locale.ROOT);
        return UUID.nameUUIDFromBytes((event.id() + " " + channel + " " + address).getBytes(UTF_8));
    }
}
