package dev.galley.notifications.http;

import static io.restassured.RestAssured.given;

import io.quarkus.test.junit.QuarkusTest;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ServiceSecretFilterIT {

    @ParameterizedTest
    @ValueSource(strings = {"preferences", "unsubscribe", "webhooks", "deliveries", "dead-letters", "no-such-route"})
    void noRouteAnswersWithoutTheServiceSecret(String route) {
        given().get("/internal/" + route).then().statusCode(401).header("WWW-Authenticate", "Bearer");
        given().header("Authorization", "Bearer " + "x".repeat(32))
                .get("/internal/" + route)
                .then()
                .statusCode(401);
    }

    @Test
    void aSecretThatIsBeingRotatedOutIsAccepted() {
        String earlier = ConfigProvider.getConfig().getValue("galley.service.accepted-secrets", String.class);

        given().header("Authorization", "Bearer " + earlier)
                .get("/internal/webhooks?limit=1")
                .then()
                .statusCode(200);
    }
}
