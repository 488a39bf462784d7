package dev.galley.notifications.webhook;

import dev.galley.events.Event;
import dev.galley.events.Topic;
import dev.galley.messaging.EventJson;
import dev.galley.notifications.database.Database;
import dev.galley.notifications.delivery.Addressee;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.DeliveryChannel;
import dev.galley.notifications.delivery.SendOutcome;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** A delivery's address is the webhook's id. Its URL may hold a secret, and editors read the log. */
@Singleton
class WebhookChannel implements DeliveryChannel {

    private final Database database;
    private final WebhookClient client;
    private final Clock clock;

    WebhookChannel(Database database, WebhookClient client, Clock clock) {
        this.database = database;
        this.client = client;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "webhook";
    }

    @Override
    public List<Addressee> addresseesOf(Event event) {
        if (!EventTypePatterns.isOffered(event.type())) {
            return List.of();
        }
        List<Webhook> all = database.read(
                transaction -> transaction.list("SELECT " + Webhook.COLUMNS + " FROM webhooks", Webhook::fromRow));
        return all.stream()
                .filter(webhook ->
                        webhook.types().stream().anyMatch(pattern -> EventTypePatterns.matches(pattern, event.type())))
                .map(webhook -> new Addressee(
                        webhook.id().toString(), "event", event.type().topic() == Topic.RECIPIENTS))
                .toList();
    }

    @Override
    public SendOutcome send(Delivery delivery) {
        Optional<Webhook> webhook = database.read(transaction -> transaction.first(
                "SELECT " + Webhook.COLUMNS + " FROM webhooks WHERE id = ?::uuid",
                Webhook::fromRow,
                delivery.addressee().address()));
        if (webhook.isEmpty()) {
            return new SendOutcome(SendOutcome.Result.UNWANTED, "The webhook was deleted");
        }
        Event event = delivery.event();
        String body = "{\"id\":\"%s\",\"type\":\"%s\",\"timestamp\":\"%s\",\"data\":%s}"
                .formatted(event.id(), event.type().cloudEventType(), event.time(), EventJson.write(event.data()));
        return client.post(
                webhook.get().url(), webhook.get().secret().headersFor(delivery.id(), clock.instant(), body), body);
    }

    @Override
    public boolean sendsOutdatedEvents() {
        return true;
    }
}
