package dev.galley.notifications.webhook;

class InMemoryWebhooksTest extends WebhooksContract {

    InMemoryWebhooksTest() {
        super(new InMemoryWebhooks());
    }
}
