package dev.galley.notifications.preference;

import static dev.galley.notifications.Requests.authorized;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import dev.galley.notifications.mail.Frequency;
import dev.galley.notifications.mail.Preferences;
import dev.galley.notifications.mail.Subscription;
import dev.galley.notifications.mail.UnsubscribeTokens;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UnsubscribeResourceIT {

    private final String user = "user-" + UUID.randomUUID();
    private final Subscription approved = new Subscription(user, "approved");
    private final Preferences preferences;
    private final UnsubscribeTokens tokens;

    UnsubscribeResourceIT(Preferences preferences, UnsubscribeTokens tokens) {
        this.preferences = preferences;
        this.tokens = tokens;
    }

    @Test
    void aGetNamesTheSubscriptionAndChangesNothing() {
        withToken(tokens.tokenOf(approved))
                .get("/internal/unsubscribe")
                .then()
                .statusCode(200)
                .body("$", equalTo(Map.of("username", user, "kind", "approved")));

        assertThat(preferences.of(List.of(user))).isEmpty();
    }

    @Test
    void aPostTurnsThatKindOff() {
        withToken(tokens.tokenOf(approved))
                .post("/internal/unsubscribe")
                .then()
                .statusCode(200)
                .body("kind", equalTo("approved"));

        assertThat(preferences.of(List.of(user))).isEqualTo(Map.of(approved, Frequency.OFF));
    }

    @Test
    void aChangedTokenIsNotFoundAndChangesNothing() {
        withToken(tokens.tokenOf(approved) + "A")
                .post("/internal/unsubscribe")
                .then()
                .statusCode(404)
                .body("detail", equalTo("There is no such subscription"));

        assertThat(preferences.of(List.of(user))).isEmpty();
    }

    private static RequestSpecification withToken(String token) {
        return authorized().queryParam("token", token);
    }
}
