package dev.galley.articles.delivery.client;

import dev.galley.articles.delivery.application.Webhooks;
import dev.galley.articles.delivery.domain.Webhook;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Calls notification-service under {@code /internal/webhooks}. */
@Singleton
final class RemoteWebhooks implements Webhooks {

    record NewWebhook(UUID id, String url, List<String> types) {}

    private final NotificationClient client;

    RemoteWebhooks(NotificationClient client) {
        this.client = client;
    }

    @Override
    public Uni<Webhook> add(UUID id, String url, List<String> types) {
        return client.send(
                InternalRequest.of("POST", "webhooks").withBody(new NewWebhook(id, url, types)), Webhook.class);
    }

    @Override
    public Uni<Page<Webhook>> list(PageRequest request) {
        return client.list(InternalRequest.of("GET", "webhooks"), request, Webhook.class);
    }

    @Override
    public Uni<Void> delete(UUID id) {
        return client.send(InternalRequest.of("DELETE", "webhooks/" + id), Webhook.class)
                .replaceWithVoid();
    }
}
