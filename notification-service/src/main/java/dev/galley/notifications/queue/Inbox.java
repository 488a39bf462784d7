package dev.galley.notifications.queue;

import dev.galley.events.ArticleEvent;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.RecipientEvent;
import dev.galley.notifications.database.Database;
import dev.galley.notifications.database.Transaction;
import dev.galley.notifications.delivery.Channel;
import dev.galley.notifications.delivery.Delivery;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns an event into its deliveries, all or none. Taking an event again adds nothing. */
@Singleton
class Inbox {

    private final Database database;
    private final List<Channel> channels;
    private final Sorter sorter;
    private final Clock clock;

    Inbox(Database database, @All List<Channel> channels, DeliverySettings settings, Clock clock) {
        this.database = database;
        this.channels = channels;
        this.sorter = new Sorter(new Timetable(settings));
        this.clock = clock;
    }

    /** The names of the channels that now have more to send. */
    Set<String> accept(Event event, Optional<String> trace) {
        List<Delivery> deliveries = channels.stream()
                .flatMap(channel -> channel.addresseesOf(event).stream()
                        .map(addressee -> new Delivery(channel.name(), addressee, event)))
                .toList();
        if (deliveries.isEmpty() && !(event.data() instanceof RecipientEvent)) {
            return Set.of();
        }
        return database.inTransaction(transaction -> add(transaction, event, deliveries, trace));
    }

    private Set<String> add(Transaction transaction, Event event, List<Delivery> deliveries, Optional<String> trace)
            throws SQLException {
        Instant now = clock.instant();
        boolean outdated = event.data() instanceof RecipientEvent recipient
                && !KnownRecipients.note(transaction, event.type(), recipient, now);
        Set<String> busier = new HashSet<>();
        for (Delivery delivery : deliveries) {
            boolean perishable = perishes(delivery);
            if (!(outdated && perishable) && sorter.add(transaction, delivery, perishable, trace, now)) {
                busier.add(delivery.channel());
            }
        }
        if (!busier.isEmpty() && event.data() instanceof ArticleEvent && event.type() != EventType.ARTICLE_EDITED) {
            sorter.endBursts(transaction, event.data().id());
        }
        return busier;
    }

    private boolean perishes(Delivery delivery) {
        return delivery.event().type() == EventType.RECIPIENT_READY
                && channels.stream()
                        .noneMatch(channel ->
                                channel.wantsOutdatedNews() && channel.name().equals(delivery.channel()));
    }
}
