package dev.galley.articles.delivery.application;

import dev.galley.articles.delivery.domain.Webhook;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;

/** The webhooks, which notification-service keeps. */
public interface Webhooks {

    /** Gives the webhook with its secret. Adding the same id again gives the same webhook. */
    Uni<Webhook> add(UUID id, String url, List<String> types);

    /** Newest first, without their secrets. */
    Uni<Page<Webhook>> list(PageRequest request);

    Uni<Void> delete(UUID id);
}
