package dev.galley.notifications;

import static io.restassured.RestAssured.given;

import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import org.eclipse.microprofile.config.ConfigProvider;

/** Requests to the application under test. */
public final class Requests {

    private Requests() {}

    /** A request as article-service makes it, with the service secret. */
    public static RequestSpecification authorized() {
        String secret = ConfigProvider.getConfig().getValue("galley.service.secret", String.class);
        return given().header("Authorization", "Bearer " + secret).contentType(ContentType.JSON);
    }
}
