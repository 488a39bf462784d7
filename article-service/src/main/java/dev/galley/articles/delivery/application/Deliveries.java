package dev.galley.articles.delivery.application;

import dev.galley.articles.delivery.domain.Delivery;
import dev.galley.articles.delivery.domain.DeliveryFilter;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import java.util.UUID;

/** The mails and webhook requests that notification-service has sent, is waiting to send, or has given up on. */
public interface Deliveries {

    /** Newest first. Refuses a state or channel that does not exist. */
    Uni<Page<Delivery>> list(DeliveryFilter filter, PageRequest request);

    /** Queues a failed delivery again. Refuses one that is unknown or has not failed. */
    Uni<Delivery> retry(UUID id);
}
