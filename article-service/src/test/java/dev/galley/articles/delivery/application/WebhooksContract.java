package dev.galley.articles.delivery.application;

import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.INVALID_FIELD;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.delivery.domain.Webhook;
import dev.galley.articles.fixture.LoopbackServer;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

public abstract class WebhooksContract {

    private static final List<String> TYPES = List.of("dev.galley.article.retracted", "dev.galley.recipient.revoked");

    @AutoClose
    private final LoopbackServer receiver = new LoopbackServer();

    private final String url = receiver.address() + "/hook?a=b&c";
    private final Set<UUID> added = new HashSet<>();
    private final Webhooks webhooks;

    protected WebhooksContract(Webhooks webhooks) {
        this.webhooks = webhooks;
    }

    /** A webhook that stayed would be sent the events of later tests. */
    @AfterEach
    void deleteWhatWasAdded() {
        added.forEach(id -> await(webhooks.delete(id)));
    }

    @Test
    void aWebhookIsAddedUnderTheCallersIdWithASecretOfItsOwn() {
        UUID id = UUID.randomUUID();

        Webhook webhook = add(id);

        assertThat(webhook).returns(id, Webhook::id).returns(url, Webhook::url).returns(TYPES, Webhook::types);
        assertThat(webhook.createdAt()).isNotNull();
        assertThat(webhook.secret())
                .startsWith("whsec_")
                .isNotEqualTo(add(UUID.randomUUID()).secret());
    }

    @Test
    void addingAnIdAgainGivesTheFirstWebhook() {
        Webhook first = add(UUID.randomUUID());

        assertThat(await(webhooks.add(first.id(), url + "-other", TYPES))).isEqualTo(first);
    }

    @Test
    void theListIsPagedNewestFirstAndHoldsNoSecret() {
        Webhook older = add(UUID.randomUUID());
        Webhook newer = add(UUID.randomUUID());

        Page<Webhook> first = await(webhooks.list(PageRequest.first(1)));
        Page<Webhook> second =
                await(webhooks.list(PageRequest.first(1).after(first.next().orElseThrow())));

        assertThat(first.items()).containsExactly(new Webhook(newer.id(), url, TYPES, newer.createdAt(), null));
        assertThat(second.items()).map(Webhook::id).containsExactly(older.id());
    }

    @Test
    void aDeletedWebhookIsNeitherListedNorFoundAgain() {
        UUID id = await(webhooks.add(UUID.randomUUID(), url, TYPES)).id();

        await(webhooks.delete(id));

        assertThat(await(webhooks.list(PageRequest.first(5))).items())
                .map(Webhook::id)
                .doesNotContain(id);
        assertRefused(NOT_FOUND, () -> webhooks.delete(id)).hasMessageContaining("webhook");
    }

    @Test
    void aUrlThatIsNotHttpIsRefusedByItsField() {
        assertRefused(INVALID_FIELD, () -> webhooks.add(UUID.randomUUID(), "no-scheme", TYPES))
                .hasMessageStartingWith("url must be an http or https URL")
                .extracting("properties")
                .isEqualTo(Map.of("field", "url"));
    }

    private Webhook add(UUID id) {
        Webhook webhook = await(webhooks.add(id, url, TYPES));
        added.add(id);
        return webhook;
    }
}
