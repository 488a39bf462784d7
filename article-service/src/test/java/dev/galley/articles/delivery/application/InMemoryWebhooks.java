package dev.galley.articles.delivery.application;

import dev.galley.articles.delivery.domain.Webhook;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Checks only a URL's scheme: judging its host and the types is notification-service's part. */
public final class InMemoryWebhooks implements Webhooks {

    private final InMemoryTable<UUID, Webhook> table = new InMemoryTable<>(Webhook::id);
    private final InstantSource clock;

    public InMemoryWebhooks(InstantSource clock) {
        this.clock = clock;
    }

    @Override
    public Uni<Webhook> add(UUID id, String url, List<String> types) {
        if (!url.matches("https?://.+")) {
            return Uni.createFrom().failure(Refusal.invalid("url", "must be an http or https URL"));
        }
        return table.putIfAbsent(new Webhook(id, url, types, clock.instant(), "whsec_" + UUID.randomUUID()))
                .chain(() -> table.find(id))
                .map(Optional::orElseThrow);
    }

    @Override
    public Uni<Page<Webhook>> list(PageRequest request) {
        return table.newestFirst(webhook -> true, request)
                .map(page -> page.map(webhook ->
                        new Webhook(webhook.id(), webhook.url(), webhook.types(), webhook.createdAt(), null)));
    }

    @Override
    public Uni<Void> delete(UUID id) {
        return table.remove(id)
                .map(found -> found.orElseThrow(() -> Refusal.notFound("webhook")))
                .replaceWithVoid();
    }
}
