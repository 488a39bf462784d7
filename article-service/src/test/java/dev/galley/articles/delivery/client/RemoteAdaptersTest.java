package dev.galley.articles.delivery.client;

import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Examples.OUTSIDER;
import static dev.galley.articles.fixture.Outcomes.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.galley.articles.delivery.application.DeadLetters;
import dev.galley.articles.delivery.application.Deliveries;
import dev.galley.articles.delivery.application.MailPreferences;
import dev.galley.articles.delivery.application.Webhooks;
import dev.galley.articles.delivery.domain.DeadLetter;
import dev.galley.articles.delivery.domain.Delivery;
import dev.galley.articles.delivery.domain.DeliveryFilter;
import dev.galley.articles.delivery.domain.Subscription;
import dev.galley.articles.delivery.domain.Webhook;
import dev.galley.articles.fixture.LoopbackServer;
import dev.galley.articles.paging.domain.PageRequest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What each adapter sends to notification-service, and how it reads the answer. */
class RemoteAdaptersTest {

    private static final UUID ID = UUID.fromString("3f2b8c1e-7a54-4d09-9b6e-0c1d2e3f4a5b");
    private static final String NO_ITEMS = "{\"items\": []}";

    @AutoClose
    private final LoopbackServer server = new LoopbackServer();

    private final NotificationClient client =
            new NotificationClient(server.clients(), new ObjectMapper().registerModule(new JavaTimeModule()));

    @Test
    void aFilterForDeliveriesGoesIntoTheQueryWithoutItsBlankValues() {
        server.answer(200, NO_ITEMS);
        Deliveries deliveries = new RemoteDeliveries(client);

        await(deliveries.list(
                new DeliveryFilter("failed", " ", "a+b&c@example.org", null, null), PageRequest.first(5)));
        await(deliveries.list(new DeliveryFilter(null, "mail", null, "one", "two"), PageRequest.first(5)));

        assertSent(
                "GET /internal/deliveries?limit=5&recipient=a%2Bb%26c%40example.org&state=failed",
                "GET /internal/deliveries?articleId=one&channel=mail&limit=5&type=two");
    }

    @Test
    void aRetryGivesTheDeliveryAsItIsThen() {
        server.answer(200, """
        {"id": "%1$s", "channel": "mail", "kind": "approved", "recipient": "ada@example.org",
         "event": {"id": "%1$s", "type": "dev.galley.article.approved", "time": "%2$s"},
         "state": "waiting", "attempts": 5, "lastError": "Full", "createdAt": "%2$s", "nextAttemptAt": "%3$s"}
        """.formatted(ID, NOW, LATER));

        assertThat(await(new RemoteDeliveries(client).retry(ID)))
                .isEqualTo(new Delivery(
                        ID,
                        "mail",
                        "approved",
                        new Delivery.DeliveredEvent(ID, "dev.galley.article.approved", NOW),
                        null,
                        "ada@example.org",
                        "waiting",
                        5,
                        "Full",
                        null,
                        NOW,
                        LATER,
                        null));
        assertSent("POST /internal/deliveries/" + ID + "/retry");
    }

    @Test
    void aWebhookIsAddedUnderTheCallersIdListedAndDeleted() {
        String json = """
        {"id": "%s", "url": "https://example.org", "types": ["*"], "createdAt": "%s", "secret": "s"}
        """.formatted(ID, NOW);
        server.answerWith(sent -> new LoopbackServer.Response(200, sent.method().equals("GET") ? NO_ITEMS : json));
        Webhooks webhooks = new RemoteWebhooks(client);

        assertThat(await(webhooks.add(ID, "https://example.org", List.of("*"))))
                .isEqualTo(new Webhook(ID, "https://example.org", List.of("*"), NOW, "s"));
        assertThat(server.onlyRequest())
                .returns("application/json", LoopbackServer.Request::contentType)
                .returns(
                        "{\"id\":\"" + ID + "\",\"url\":\"https://example.org\",\"types\":[\"*\"]}",
                        LoopbackServer.Request::body);
        await(webhooks.list(PageRequest.first(5)));
        await(webhooks.delete(ID));

        assertSent("POST /internal/webhooks", "GET /internal/webhooks?limit=5", "DELETE /internal/webhooks/" + ID);
    }

    @Test
    void deadLettersAreListedAndReplayed() {
        String json = """
        {"id": "%s", "time": "%s", "service": "watermark-service", "topic": "galley.files.v1",
         "partition": 2, "offset": 7, "reason": "No JSON"}
        """.formatted(ID, NOW);
        server.answerWith(sent ->
                new LoopbackServer.Response(200, sent.method().equals("GET") ? "{\"items\": [" + json + "]}" : json));
        DeadLetters deadLetters = new RemoteDeadLetters(client);
        DeadLetter letter =
                new DeadLetter(ID, NOW, "watermark-service", "galley.files.v1", 2L, 7L, null, null, "No JSON", null);

        assertThat(await(deadLetters.list(PageRequest.first(5))).items()).containsExactly(letter);
        assertThat(await(deadLetters.replay(ID))).isEqualTo(letter);
        assertSent("GET /internal/dead-letters?limit=5", "POST /internal/dead-letters/" + ID + "/replay");
    }

    @Test
    void preferencesAreReadAndReplacedByUsername() {
        server.answer(200, "{\"kinds\": {\"approved\": \"off\"}}");
        MailPreferences preferences = new RemoteMailPreferences(client);

        assertThat(await(preferences.replace(OUTSIDER, Map.of("commented", "digest"))))
                .isEqualTo(Map.of("approved", "off"));
        assertThat(server.onlyRequest().body()).isEqualTo("{\"kinds\":{\"commented\":\"digest\"}}");
        assertThat(await(preferences.of(OUTSIDER))).isEqualTo(Map.of("approved", "off"));
        assertSent("PUT /internal/preferences?user=outsider", "GET /internal/preferences?user=outsider");
    }

    @Test
    void anUnsubscribeTokenIsReadByGetAndUsedByPost() {
        server.answer(200, "{\"username\": \"ada\", \"kind\": \"approved\"}");
        MailPreferences preferences = new RemoteMailPreferences(client);

        assertThat(await(preferences.subscriptionOf("a.b"))).isEqualTo(new Subscription("ada", "approved"));
        assertThat(await(preferences.unsubscribe("a.b"))).isEqualTo(new Subscription("ada", "approved"));
        assertSent("GET /internal/unsubscribe?token=a.b", "POST /internal/unsubscribe?token=a.b");
    }

    private void assertSent(String... lines) {
        assertThat(server.requests()).map(LoopbackServer.Request::line).containsExactly(lines);
    }
}
