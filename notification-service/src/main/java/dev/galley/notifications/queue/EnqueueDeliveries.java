package dev.galley.notifications.queue;

import dev.galley.events.ArticleEvent;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.RecipientEvent;
import dev.galley.notifications.database.Database;
import dev.galley.notifications.database.Transaction;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.DeliveryChannel;
import dev.galley.notifications.erasure.ErasedRecipient;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Queues all deliveries of an event in one transaction. A repeated event adds nothing. */
@Singleton
class EnqueueDeliveries {

    private final Database database;
    private final List<DeliveryChannel> channels;
    private final DeliveryQueue queue;
    private final Clock clock;

    EnqueueDeliveries(Database database, @All List<DeliveryChannel> channels, DeliverySettings settings, Clock clock) {
        this.database = database;
        this.channels = channels;
        this.queue = new DeliveryQueue(new BatchSchedule(settings));
        this.clock = clock;
    }

    /** The names of the channels that now have more to send. */
    Set<String> forEvent(Event event, Optional<String> traceParent) {
        List<Delivery> deliveries = channels.stream()
                .flatMap(channel -> channel.destinationsOf(event).stream()
                        .map(destination -> new Delivery(channel.name(), destination, event)))
                .toList();
        if (deliveries.isEmpty() && !(event.data() instanceof RecipientEvent)) {
            return Set.of();
        }
        return database.inTransaction(transaction -> add(transaction, event, deliveries, traceParent));
    }

    private Set<String> add(
            Transaction transaction, Event event, List<Delivery> deliveries, Optional<String> traceParent)
            throws SQLException {
        Instant now = clock.instant();
        boolean outdated = event.data() instanceof RecipientEvent recipient
                && !RecipientVersions.recordIfNewer(transaction, event.type(), recipient, now);
        if (event.data() instanceof RecipientEvent recipient) {
            if (event.type() == EventType.RECIPIENT_ERASED) {
                new ErasedRecipient(recipient.id(), recipient.name(), recipient.email()).erase(transaction, now);
            } else if (!ErasedRecipient.among(transaction, List.of(recipient.id()))
                    .isEmpty()) {
                return Set.of();
            }
        }
        Set<String> channelsWithWork = new HashSet<>();
        for (Delivery delivery : deliveries) {
            boolean canBecomeOutdated = canBecomeOutdated(delivery);
            if (!(outdated && canBecomeOutdated)
                    && queue.add(transaction, delivery, canBecomeOutdated, traceParent, now)) {
                channelsWithWork.add(delivery.channel());
            }
        }
        if (!channelsWithWork.isEmpty()
                && event.data() instanceof ArticleEvent
                && event.type() != EventType.ARTICLE_EDITED) {
            queue.flushBursts(transaction, event.data().id());
        }
        return channelsWithWork;
    }

    private boolean canBecomeOutdated(Delivery delivery) {
        return delivery.event().type() == EventType.RECIPIENT_READY
                && channels.stream()
                        .noneMatch(channel ->
                                channel.sendsOutdatedEvents() && channel.name().equals(delivery.channel()));
    }
}
