package dev.galley.articles.delivery.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.delivery.domain.Delivery;
import dev.galley.articles.delivery.domain.DeliveryFilter;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Shows editors what was sent, waits or has failed, and lets them try a failure again. */
@Singleton
public class ManageDeliveries {

    private final Deliveries deliveries;

    public ManageDeliveries(Deliveries deliveries) {
        this.deliveries = deliveries;
    }

    public Uni<Page<Delivery>> list(Caller caller, DeliveryFilter filter, PageRequest request) {
        caller.require(Role.EDITOR);
        return deliveries.list(filter, request);
    }

    public Uni<Delivery> retry(Caller caller, UUID id) {
        caller.require(Role.EDITOR);
        return deliveries.retry(id);
    }
}
