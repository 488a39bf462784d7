package dev.galley.system.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Calls every route in the OpenAPI document as every kind of caller. A route without a line in who-may-call.txt fails,
 * so a new one cannot be forgotten.
 */
@SystemTest
class WhoMayCallIT {

    private static final List<String> CALLERS = List.of("public", "stranger", "owner", "reviewer", "editor", "admin");

    private record Rule(String state, List<String> statuses, String body) {}

    private final Galley galley;
    private final Team team;
    private final Map<String, Client> clients;

    WhoMayCallIT(Galley galley) {
        this.galley = galley;
        this.team = Team.of(galley);
        this.clients = Map.of(
                "public",
                galley.anonymous(),
                "stranger",
                galley.newUser("author"),
                "owner",
                team.author(),
                "reviewer",
                team.reviewer(),
                "editor",
                team.editor(),
                "admin",
                galley.admin());
    }

    @TestFactory
    Stream<DynamicTest> everyRouteAdmitsOnlyThoseItIsFor() throws IOException {
        Map<String, List<Rule>> rules = rules();
        List<String> routes = galley.anonymous()
                .get("/q/openapi?format=json")
                .expect(200)
                .json()
                .get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " "
                                + path.getKey().replace("/api/v1/", "/")))
                .toList();

        assertThat(rules.keySet()).as("the routes in who-may-call.txt").containsExactlyInAnyOrderElementsOf(routes);
        return routes.stream()
                .flatMap(route -> rules.get(route).stream()
                        .map(rule -> DynamicTest.dynamicTest(route + " " + rule.state(), () -> check(route, rule))));
    }

    @Test
    void theDocumentNamesEachRoutesStatusAndGivesNoGetABody() throws IOException {
        JsonNode paths = galley.anonymous().get("/q/openapi?format=json").json().get("paths");

        assertThat(rules()).allSatisfy((route, rules) -> {
            String[] words = route.split(" ", -1);
            JsonNode operation = paths.get(paths.has(words[1]) ? words[1] : "/api/v1" + words[1])
                    .get(words[0].toLowerCase(Locale.ROOT));
            assertThat(operation.get("responses").propertyStream().map(Map.Entry::getKey))
                    .as(route)
                    .containsAll(rules.stream()
                            .flatMap(rule -> rule.statuses().stream())
                            .filter(status -> status.startsWith("2"))
                            .toList());
            assertThat(words[0].equals("GET") && operation.has("requestBody"))
                    .as(route)
                    .isFalse();
        });
    }

    @Test
    void swaggerUiIsServed() {
        assertThat(galley.anonymous().get("/q/swagger-ui/").expect(200).body()).contains("/q/openapi");
    }

    private void check(String route, Rule rule) {
        String method = route.substring(0, route.indexOf(' '));
        PlaceholderValues placeholders = new PlaceholderValues(galley, team, rule.state());
        for (int column = 0; column < CALLERS.size(); column++) {
            Client caller = clients.get(CALLERS.get(column));
            String path = placeholders
                    .fill(route.substring(method.length() + 1))
                    .replace("/feed.atom", galley.url() + "/feed.atom");
            Response answer = switch (rule.body()) {
                case "pdf" -> caller.upload(path, Form.withFile("a.pdf", Pdfs.withPages(1)));
                case "text" -> caller.upload(path, Form.withFile("a.md", "# Title".getBytes(UTF_8)));
                default ->
                    method.equals("GET")
                            ? caller.getWhenReady(path)
                            : caller.send(
                                    method,
                                    path,
                                    "application/json",
                                    BodyPublishers.ofString(placeholders.fill(rule.body())));
            };
            assertThat(String.valueOf(answer.status()))
                    .as("%s: %s", CALLERS.get(column), answer)
                    .isEqualTo(rule.statuses().get(column));
            if (answer.status() < 300 && !method.equals("GET")) {
                placeholders = new PlaceholderValues(galley, team, rule.state());
            }
        }
    }

    private static Map<String, List<Rule>> rules() throws IOException {
        try (InputStream table = WhoMayCallIT.class.getResourceAsStream("/who-may-call.txt")) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line ->
                            Stream.of(line.split("\\|", -1)).map(String::strip).toList())
                    .collect(Collectors.groupingBy(
                            cells -> cells.get(0).replaceAll(" +", " "),
                            Collectors.mapping(
                                    cells -> new Rule(
                                            cells.get(1), List.of(cells.get(2).split(" +", -1)), cells.get(3)),
                                    Collectors.toList())));
        }
    }
}
