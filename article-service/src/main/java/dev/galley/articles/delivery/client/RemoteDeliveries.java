package dev.galley.articles.delivery.client;

import dev.galley.articles.delivery.application.Deliveries;
import dev.galley.articles.delivery.domain.Delivery;
import dev.galley.articles.delivery.domain.DeliveryFilter;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Calls notification-service under {@code /internal/deliveries}. */
@Singleton
final class RemoteDeliveries implements Deliveries {

    private final NotificationClient client;

    RemoteDeliveries(NotificationClient client) {
        this.client = client;
    }

    @Override
    public Uni<Page<Delivery>> list(DeliveryFilter filter, PageRequest request) {
        InternalRequest filtered = InternalRequest.of("GET", "deliveries")
                .withParameter("state", filter.state())
                .withParameter("channel", filter.channel())
                .withParameter("recipient", filter.recipient())
                .withParameter("articleId", filter.articleId())
                .withParameter("type", filter.type());
        return client.list(filtered, request, Delivery.class);
    }

    @Override
    public Uni<Delivery> retry(UUID id) {
        return client.send(InternalRequest.of("POST", "deliveries/" + id + "/retry"), Delivery.class);
    }
}
