package dev.galley.notifications.webhook;

import dev.galley.events.Event;
import dev.galley.events.Topic;
import dev.galley.messaging.EventJson;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.DeliveryChannel;
import dev.galley.notifications.delivery.Destination;
import dev.galley.notifications.delivery.SendOutcome;
import dev.galley.notifications.delivery.SendOutcome.Result;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Posts events to webhooks. A delivery's address is the webhook's id and not its URL, because a URL may hold a secret
 * and editors read the delivery log.
 */
@Singleton
class WebhookChannel implements DeliveryChannel {

    private final Webhooks webhooks;
    private final WebhookClient client;
    private final Clock clock;

    WebhookChannel(Webhooks webhooks, WebhookClient client, Clock clock) {
        this.webhooks = webhooks;
        this.client = client;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "webhook";
    }

    @Override
    public List<Destination> destinationsOf(Event event) {
        if (!EventTypePatterns.isOffered(event.type())) {
            return List.of();
        }
        boolean bulk = event.type().topic() == Topic.RECIPIENTS;
        return webhooks.all().stream()
                .filter(webhook -> webhook.subscribesTo(event.type()))
                .map(webhook -> new Destination(webhook.id().toString(), "event", bulk))
                .toList();
    }

    @Override
    public SendOutcome send(Delivery delivery) {
        return webhooks.find(UUID.fromString(delivery.destination().address()))
                .map(webhook -> post(webhook, delivery))
                .orElseGet(() -> new SendOutcome(Result.UNWANTED, "The webhook was deleted"));
    }

    @Override
    public Optional<Destination> failureReportDestination(String email) {
        return Optional.empty();
    }

    @Override
    public Duration minSendInterval() {
        return Duration.ZERO;
    }

    @Override
    public boolean sendsOutdatedEvents() {
        return true;
    }

    private SendOutcome post(Webhook webhook, Delivery delivery) {
        Event event = delivery.event();
        String body = "{\"id\":\"%s\",\"type\":\"%s\",\"timestamp\":\"%s\",\"data\":%s}"
                .formatted(event.id(), event.type().cloudEventType(), event.time(), EventJson.write(event.data()));
        return client.post(webhook.url(), webhook.secret().headersFor(delivery.id(), clock.instant(), body), body);
    }
}
