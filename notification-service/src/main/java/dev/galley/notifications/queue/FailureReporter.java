package dev.galley.notifications.queue;

import dev.galley.events.ArticleEvent;
import dev.galley.events.Event;
import dev.galley.events.Person;
import dev.galley.events.RecipientEvent;
import dev.galley.notifications.database.Transaction;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.DeliveryChannel;
import dev.galley.notifications.delivery.Destination;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Queues a report for each user whose step caused a failed message, in the transaction that stores the failure. */
record FailureReporter(DeliveryQueue queue) {

    void report(
            Transaction transaction,
            DeliveryChannel channel,
            Delivery failed,
            String cause,
            Optional<String> traceParent,
            Instant now)
            throws SQLException {
        if (failed.failure().isPresent()) {
            return;
        }
        String address = failed.destination().address();
        Set<String> reported = new HashSet<>();
        for (Delivery part : failed.allInMessage()) {
            Optional<Destination> actor = actorOf(transaction, part.event())
                    .filter(email -> !email.equalsIgnoreCase(address))
                    .flatMap(channel::failureReportDestination);
            if (actor.isPresent() && reported.add(actor.get().address() + " " + part.articleId())) {
                Delivery report = new Delivery(
                        UUID.randomUUID(),
                        channel.name(),
                        actor.get(),
                        part.event(),
                        Optional.of(new Delivery.Failure(address, cause)),
                        List.of());
                queue.add(transaction, report, false, traceParent, now);
            }
        }
    }

    private static Optional<String> actorOf(Transaction transaction, Event event) throws SQLException {
        if (event.data() instanceof RecipientEvent recipient) {
            Person actor = recipient.actor();
            return actor == null ? RecipientVersions.addedBy(transaction, recipient.id()) : Optional.of(actor.email());
        }
        return event.data() instanceof ArticleEvent article
                ? Optional.ofNullable(article.actor()).map(Person::email)
                : Optional.empty();
    }
}
