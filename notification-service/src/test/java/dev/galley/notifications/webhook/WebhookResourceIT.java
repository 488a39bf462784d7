package dev.galley.notifications.webhook;

import static dev.galley.notifications.Requests.authorized;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.startsWith;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The webhooks subscribe to an event that no test raises, so nothing is posted to their URL. */
@QuarkusTest
class WebhookResourceIT {

    private static final String UNUSED_TYPE = "article.deleted";

    private final String id = UUID.randomUUID().toString();

    @Test
    void theSecretIsShownOnCreationAndNotInTheList() {
        create(UNUSED_TYPE).statusCode(200).body("secret", startsWith("whsec_"));

        Map<String, Object> newest =
                authorized().get("/internal/webhooks?limit=1").jsonPath().getMap("items[0]");

        assertThat(newest)
                .containsOnlyKeys("id", "url", "types", "createdAt")
                .containsAllEntriesOf(Map.of("id", id, "url", url(), "types", List.of(UNUSED_TYPE)));
    }

    @Test
    void aRepeatedRequestGetsTheSameAnswer() {
        String first = create(UNUSED_TYPE).statusCode(200).extract().asString();

        create(UNUSED_TYPE).body(equalTo(first));
    }

    @Test
    void aWebhookIsDeletedOnce() {
        create(UNUSED_TYPE).statusCode(200);

        authorized()
                .delete("/internal/webhooks/" + id)
                .then()
                .statusCode(200)
                .body("id", equalTo(id))
                .body("secret", nullValue());
        authorized().delete("/internal/webhooks/" + id).then().statusCode(404);
    }

    @Test
    void anUnknownTypeIsRefusedAndItsFieldIsNamed() {
        create("article.shredded")
                .statusCode(422)
                .body("field", equalTo("types"))
                .body("detail", containsString("article.shredded"));
    }

    private static String url() {
        return "http://127.0.0.1:" + RestAssured.port + "/hook";
    }

    private ValidatableResponse create(String type) {
        return authorized()
                .body(Map.of("id", id, "url", url(), "types", List.of(type)))
                .post("/internal/webhooks")
                .then();
    }
}
