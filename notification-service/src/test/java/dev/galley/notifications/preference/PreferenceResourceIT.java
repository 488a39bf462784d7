package dev.galley.notifications.preference;

import static dev.galley.notifications.Requests.authorized;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.startsWith;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class PreferenceResourceIT {

    private final String user = "user-" + UUID.randomUUID();

    @Test
    void aNewUserGetsEveryOptionalKindImmediately() {
        assertThat(kinds())
                .containsOnlyKeys(
                        "review-requested",
                        "review-due",
                        "approved",
                        "changes-requested",
                        "scheduled",
                        "published",
                        "unpublished",
                        "retracted",
                        "commented",
                        "file-refused")
                .allSatisfy((kind, frequency) -> assertThat(frequency).isEqualTo("immediate"));
    }

    @Test
    void aPutReplacesAllChoices() {
        put(Map.of("approved", "off", "commented", "off")).statusCode(200);

        put(Map.of("approved", "Digest")).statusCode(200).body("kinds.approved", equalTo("digest"));

        assertThat(kinds()).containsEntry("approved", "digest").containsEntry("commented", "immediate");
    }

    @ParameterizedTest
    @CsvSource({"copy-ready, off, is none of the kinds", "approved, weekly, must be one of"})
    void aFaultyChoiceIsNamedAndNothingIsChanged(String kind, String frequency, String problem) {
        put(Map.of("commented", "off", kind, frequency))
                .statusCode(422)
                .body("field", equalTo("kinds." + kind))
                .body("detail", startsWith("kinds." + kind + " " + problem));

        assertThat(kinds()).containsEntry("commented", "immediate");
    }

    private ValidatableResponse put(Map<String, String> kinds) {
        return authorized()
                .queryParam("user", user)
                .body(Map.of("kinds", kinds))
                .put("/internal/preferences")
                .then();
    }

    private Map<String, String> kinds() {
        return authorized()
                .queryParam("user", user)
                .get("/internal/preferences")
                .jsonPath()
                .getMap("kinds");
    }
}
