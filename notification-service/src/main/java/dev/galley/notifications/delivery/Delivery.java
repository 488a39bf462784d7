package dev.galley.notifications.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.events.ArticleEvent;
import dev.galley.events.Event;
import dev.galley.events.EventData;
import dev.galley.events.FileEvent;
import dev.galley.events.FileRefused;
import dev.galley.events.RecipientEvent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * One event on its way to one address.
 *
 * @param failure present if this delivery reports that another one of the event has failed
 * @param batched the later deliveries that go out in the same message, oldest first
 */
public record Delivery(
        UUID id,
        String channel,
        Destination destination,
        Event event,
        Optional<Failure> failure,
        List<Delivery> batched) {

    /** Who was not reached, and why. */
    public record Failure(String address, String cause) {}

    public Delivery(String channel, Destination destination, Event event) {
        this(idOf(channel, destination, event), channel, destination, event, Optional.empty(), List.of());
    }

    /** This delivery and those batched with it, oldest first. */
    public List<Delivery> allInMessage() {
        return Stream.concat(Stream.of(this), batched.stream()).toList();
    }

    /** Empty for a mail about an account. */
    public Optional<UUID> articleId() {
        EventData data = event.data();
        if (data instanceof RecipientEvent recipient) {
            return Optional.of(recipient.articleId());
        }
        if (data instanceof FileRefused file) {
            return Optional.of(file.articleId());
        }
        if (data instanceof FileEvent file) {
            return Optional.of(file.articleId());
        }
        return data instanceof ArticleEvent ? Optional.of(data.id()) : Optional.empty();
    }

    /** A repeated event yields the same id, so the primary key keeps it from being sent twice. */
    private static UUID idOf(String channel, Destination destination, Event event) {
        String address = destination.address().toLowerCase(Locale.ROOT);
        return UUID.nameUUIDFromBytes((event.id() + " " + channel + " " + address).getBytes(UTF_8));
    }
}
