package dev.galley.notifications.webhook;

import dev.galley.events.Event;
import dev.galley.events.Topic;
import dev.galley.messaging.EventJson;
import dev.galley.notifications.database.Database;
import dev.galley.notifications.delivery.Addressee;
import dev.galley.notifications.delivery.Channel;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.Outcome;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** A delivery's address is the webhook's id. Its URL may hold a secret, and editors read the log. */
@Singleton
class WebhookChannel implements Channel {

    private final Database database;
    private final Endpoints endpoints;
    private final Clock clock;

    WebhookChannel(Database database, Endpoints endpoints, Clock clock) {
        this.database = database;
        this.endpoints = endpoints;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "webhook";
    }

    @Override
    public List<Addressee> addresseesOf(Event event) {
        if (!TypePatterns.isOffered(event.type())) {
            return List.of();
        }
        List<Webhook> all = database.read(
                transaction -> transaction.list("SELECT " + Webhook.COLUMNS + " FROM webhooks", Webhook::of));
        return all.stream()
                .filter(webhook ->
                        webhook.types().stream().anyMatch(pattern -> TypePatterns.matches(pattern, event.type())))
                .map(webhook -> new Addressee(
                        webhook.id().toString(), "event", event.type().topic() == Topic.RECIPIENTS))
                .toList();
    }

    @Override
    public Outcome send(Delivery delivery) {
        Optional<Webhook> webhook = database.read(transaction -> transaction.first(
                "SELECT " + Webhook.COLUMNS + " FROM webhooks WHERE id = ?::uuid",
                Webhook::of,
                delivery.addressee().address()));
        if (webhook.isEmpty()) {
            return new Outcome(Outcome.Result.UNWANTED, "The webhook was deleted");
        }
        Event event = delivery.event();
        String body = "{\"id\":\"%s\",\"type\":\"%s\",\"timestamp\":\"%s\",\"data\":%s}"
                .formatted(event.id(), event.type().cloudEventType(), event.time(), EventJson.write(event.data()));
        return endpoints.post(
                webhook.get().url(), webhook.get().secret().headersFor(delivery.id(), clock.instant(), body), body);
    }

    @Override
    public boolean wantsOutdatedNews() {
        return true;
    }
}
