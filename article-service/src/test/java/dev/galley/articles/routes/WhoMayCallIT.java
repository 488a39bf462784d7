package dev.galley.articles.routes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.testing.access.AccessCheck;
import dev.galley.testing.access.AccessRule;
import dev.galley.testing.access.PlaceholderValues;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Calls every route in the OpenAPI document as every kind of caller. A route without a line in {@code who-may-call.txt}
 * fails, so a new one cannot be forgotten.
 */
@QuarkusTest
class WhoMayCallIT extends RouteTest {

    @Test
    void everyRouteHasALineAndEveryLineARoute() {
        List<String> routes = documentedPaths()
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " "
                                + path.getKey().replace("/api/v1/", "/")))
                .toList();

        assertThat(AccessRule.all().stream().map(AccessRule::route).distinct())
                .as("the routes in who-may-call.txt")
                .containsExactlyInAnyOrderElementsOf(routes);
    }

    @TestFactory
    Stream<DynamicTest> everyRouteAdmitsOnlyThoseItIsFor() {
        AccessCheck check = new AccessCheck(galley, state -> new PlaceholderValues(galley, state));
        return DynamicTest.stream(
                AccessRule.all().stream().filter(rule -> !rule.needsAnotherService()),
                AccessRule::toString,
                check::assertHolds);
    }

    @Test
    void theDocumentNamesEachRoutesStatusAndGivesNoGetABody() {
        JsonNode paths = documentedPaths();

        assertThat(AccessRule.all()).allSatisfy(rule -> {
            JsonNode operation = paths.get(paths.has(rule.path()) ? rule.path() : "/api/v1" + rule.path())
                    .get(rule.method().toLowerCase(Locale.ROOT));
            assertThat(operation.get("responses").propertyStream().map(Map.Entry::getKey))
                    .containsAll(rule.statuses().stream()
                            .filter(status -> status.startsWith("2"))
                            .toList());
            assertThat(rule.method().equals("GET") && operation.has("requestBody"))
                    .isFalse();
        });
    }

    @Test
    void swaggerUiIsServed() {
        assertThat(galley.anonymous().get("/q/swagger-ui/").expect(200).body()).contains("/q/openapi");
    }

    private JsonNode documentedPaths() {
        return galley.anonymous()
                .get("/q/openapi?format=json")
                .expect(200)
                .json()
                .get("paths");
    }
}
