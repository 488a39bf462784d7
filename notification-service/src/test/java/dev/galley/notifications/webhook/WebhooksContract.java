package dev.galley.notifications.webhook;

import static dev.galley.notifications.Samples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.notifications.http.Page;
import dev.galley.notifications.http.PageRequest;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What every adapter of {@link Webhooks} does. */
abstract class WebhooksContract {

    private final Webhooks webhooks;

    WebhooksContract(Webhooks empty) {
        this.webhooks = empty;
    }

    @Test
    void aWebhookIsReadBackAsItWasAdded() {
        Webhook webhook = webhook(UUID.randomUUID());

        assertThat(webhooks.addIfAbsent(webhook)).isEqualTo(webhook);

        assertThat(webhooks.find(webhook.id())).contains(webhook);
        assertThat(webhooks.all()).containsExactly(webhook);
    }

    @Test
    void anIdThatIsTakenKeepsItsFirstWebhook() {
        Webhook first = add();

        assertThat(webhooks.addIfAbsent(webhook(first.id()))).isEqualTo(first);
        assertThat(webhooks.all()).containsExactly(first);
    }

    @Test
    void aWebhookIsRemovedOnceAndAlone() {
        Webhook kept = add();
        Webhook removed = add();

        assertThat(webhooks.remove(removed.id())).contains(removed);

        assertThat(webhooks.remove(removed.id())).isEmpty();
        assertThat(webhooks.find(removed.id())).isEmpty();
        assertThat(webhooks.all()).containsExactly(kept);
    }

    @Test
    void theListIsPagedFromTheNewest() {
        List<Webhook> added = List.of(add(), add(), add());

        Page<Webhook> first = webhooks.list(new PageRequest(2, null));
        Page<Webhook> second = webhooks.list(new PageRequest(2, first.next()));

        assertThat(first.items()).containsExactly(added.get(2), added.get(1));
        assertThat(second).isEqualTo(new Page<>(List.of(added.get(0)), null));
    }

    private Webhook add() {
        return webhooks.addIfAbsent(webhook(UUID.randomUUID()));
    }

    private static Webhook webhook(UUID id) {
        return new Webhook(
                id,
                URI.create("https://hooks.test/a?b=c"),
                List.of("article.*", "file.uploaded"),
                SigningSecret.random(),
                NOW);
    }
}
