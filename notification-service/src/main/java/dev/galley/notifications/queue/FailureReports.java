package dev.galley.notifications.queue;

import dev.galley.events.ArticleEvent;
import dev.galley.events.Event;
import dev.galley.events.Person;
import dev.galley.events.RecipientEvent;
import dev.galley.notifications.database.Transaction;
import dev.galley.notifications.delivery.Addressee;
import dev.galley.notifications.delivery.Channel;
import dev.galley.notifications.delivery.Delivery;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Tells those who caused a message that it has failed. The reports are queued in the failure's own transaction. */
record FailureReports(Sorter sorter) {

    void add(
            Transaction transaction,
            Channel channel,
            Delivery failed,
            String cause,
            Optional<String> trace,
            Instant now)
            throws SQLException {
        if (failed.failure().isPresent()) {
            return;
        }
        String address = failed.addressee().address();
        Set<String> told = new HashSet<>();
        for (Delivery part : failed.parts()) {
            Optional<Addressee> actor = actorOf(transaction, part.event())
                    .filter(email -> !email.equalsIgnoreCase(address))
                    .flatMap(channel::reportTo);
            if (actor.isPresent() && told.add(actor.get().address() + " " + part.articleId())) {
                Delivery report = new Delivery(
                        UUID.randomUUID(),
                        channel.name(),
                        actor.get(),
                        part.event(),
                        Optional.of(new Delivery.Failure(address, cause)),
                        List.of());
                sorter.add(transaction, report, false, trace, now);
            }
        }
    }

    private static Optional<String> actorOf(Transaction transaction, Event event) throws SQLException {
        if (event.data() instanceof RecipientEvent recipient) {
            Person actor = recipient.actor();
            return actor == null ? KnownRecipients.addedBy(transaction, recipient.id()) : Optional.of(actor.email());
        }
        return event.data() instanceof ArticleEvent article
                ? Optional.ofNullable(article.actor()).map(Person::email)
                : Optional.empty();
    }
}
