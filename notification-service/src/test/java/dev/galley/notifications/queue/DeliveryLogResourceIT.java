package dev.galley.notifications.queue;

import static dev.galley.notifications.Requests.authorized;
import static dev.galley.notifications.Samples.NOW;
import static dev.galley.notifications.Samples.ready;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.notNullValue;

import dev.galley.events.Event;
import dev.galley.notifications.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Events are queued as the Kafka listener would queue them, and the application's own workers send the mail. */
@QuarkusTest
class DeliveryLogResourceIT {

    private final EnqueueDeliveries enqueue;
    private final DeliveryWorkers workers;

    DeliveryLogResourceIT(EnqueueDeliveries enqueue, DeliveryWorkers workers) {
        this.enqueue = enqueue;
        this.workers = workers;
    }

    @Test
    void aSentMailIsListedWithItsEventAndCannotBeRetried() {
        String address = "reader-" + UUID.randomUUID() + "@example.org";
        Event event = invite(address);

        Map<String, Object> entry = awaitEntry(address, "sent", 1);

        assertThat(entry)
                .containsOnlyKeys(
                        "id",
                        "channel",
                        "kind",
                        "event",
                        "articleId",
                        "recipient",
                        "state",
                        "attempts",
                        "createdAt",
                        "finishedAt")
                .containsEntry("channel", "mail")
                .containsEntry("kind", "copy-ready")
                .containsEntry("articleId", Samples.ARTICLE.toString())
                .containsEntry(
                        "event",
                        Map.of(
                                "id",
                                event.id().toString(),
                                "type",
                                "dev.galley.recipient.ready",
                                "time",
                                NOW.toString()));
        retry(entry.get("id")).statusCode(409).body("detail", containsString("this one is sent"));
    }

    @Test
    void aRefusedMailShowsTheServersReplyAndIsTriedAgainOnRequest() {
        String address = "unknown-" + UUID.randomUUID() + "@example.org";
        invite(address);
        Map<String, Object> entry = awaitEntry(address, "failed", 1);
        assertThat(entry.get("lastError")).asString().contains("550 No such user");

        retry(entry.get("id")).statusCode(200).body("state", equalTo("waiting")).body("nextAttemptAt", notNullValue());

        assertThat(awaitEntry(address, "failed", 2)).containsEntry("id", entry.get("id"));
    }

    @Test
    void anUnknownDeliveryIsNotFound() {
        retry(UUID.randomUUID()).statusCode(404).body("detail", equalTo("There is no such delivery"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"state", "channel", "articleId", "type"})
    void aFilterWithAnImpossibleValueIsRefusedByName(String filter) {
        authorized()
                .queryParam(filter, "nonsense")
                .get("/internal/deliveries?limit=1")
                .then()
                .statusCode(422)
                .body("field", equalTo(filter));
    }

    private Event invite(String address) {
        Event event = ready(UUID.randomUUID(), 2, address, false);
        enqueue.forEvent(event, Optional.empty()).forEach(workers::wake);
        return event;
    }

    private static Map<String, Object> awaitEntry(String address, String state, int attempts) {
        return await().pollInSameThread()
                .atMost(ofMinutes(1))
                .until(
                        () -> authorized()
                                .queryParams("recipient", address, "state", state, "limit", 1)
                                .get("/internal/deliveries")
                                .jsonPath()
                                .<String, Object>getMap("items[0]"),
                        entry -> entry != null && entry.get("attempts").equals(attempts));
    }

    private static ValidatableResponse retry(Object id) {
        return authorized().post("/internal/deliveries/{id}/retry", id).then();
    }
}
