package dev.galley.articles.delivery.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.delivery.domain.Webhook;
import dev.galley.articles.input.domain.Text;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** What admins do with webhooks. */
@Singleton
public class ManageWebhooks {

    private final Webhooks webhooks;

    public ManageWebhooks(Webhooks webhooks) {
        this.webhooks = webhooks;
    }

    /**
     * The webhook is stored in another database than the answer to a keyed request, so a crash can keep the one and
     * lose the other. Its id follows from the key, and a repeat then finds the same webhook.
     */
    public Uni<Webhook> add(Caller caller, String url, List<String> types, Optional<String> idempotencyKey) {
        Account admin = caller.require(Role.ADMIN);
        UUID id = idempotencyKey
                .map(key -> UUID.nameUUIDFromBytes(
                        Digest.ofFields(List.of(admin.id().toString(), key, url, types.toString()))
                                .bytes()))
                .orElseGet(UUID::randomUUID);
        return webhooks.add(
                id,
                Text.singleLine("url", url, 2000),
                types.stream().map(type -> Text.singleLine("types", type, 100)).toList());
    }

    public Uni<Page<Webhook>> list(Caller caller, PageRequest request) {
        caller.require(Role.ADMIN);
        return webhooks.list(request);
    }

    public Uni<Void> delete(Caller caller, UUID id) {
        caller.require(Role.ADMIN);
        return webhooks.delete(id);
    }
}
