package dev.galley.notifications.webhook;

import dev.galley.notifications.TestDatabase;

class PostgresWebhooksIT extends WebhooksContract {

    PostgresWebhooksIT() {
        super(new PostgresWebhooks(TestDatabase.emptied()));
    }
}
