package dev.galley.testing.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.GalleyApi;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Map;
import java.util.function.Function;

/** Calls a route as every kind of caller, and expects the statuses of its {@link AccessRule}. */
public final class AccessCheck {

    private final GalleyApi galley;
    private final Function<String, PlaceholderValues> newValuesForState;
    private final Map<String, Client> clients;

    public AccessCheck(GalleyApi galley, Function<String, PlaceholderValues> newValuesForState) {
        Team team = Team.of(galley);
        this.galley = galley;
        this.newValuesForState = newValuesForState;
        this.clients = Map.ofEntries(
                Map.entry("public", galley.anonymous()),
                Map.entry("stranger", galley.newUser("author")),
                Map.entry("owner", team.author()),
                Map.entry("reviewer", team.reviewer()),
                Map.entry("editor", team.editor()),
                Map.entry("admin", galley.admin()));
    }

    public void assertHolds(AccessRule rule) {
        PlaceholderValues placeholders = newValuesForState.apply(rule.state());
        for (int column = 0; column < AccessRule.CALLERS.size(); column++) {
            String caller = AccessRule.CALLERS.get(column);
            Response answer = call(requireNonNull(clients.get(caller)), rule, placeholders);
            assertThat(String.valueOf(answer.status()))
                    .as("%s: %s", caller, answer)
                    .isEqualTo(rule.statuses().get(column));
            if (answer.status() < 300 && !rule.method().equals("GET")) {
                // The call changed something, so the next caller gets things of their own.
                placeholders = newValuesForState.apply(rule.state());
            }
        }
    }

    private Response call(Client caller, AccessRule rule, PlaceholderValues placeholders) {
        String path = placeholders.fill(rule.path()).replace("/feed.atom", galley.url() + "/feed.atom");
        return switch (rule.body()) {
            case "pdf" -> caller.upload(path, Form.withFile("a.pdf", Pdfs.withPages(1)));
            case "text" -> caller.upload(path, Form.withFile("a.md", "# Title".getBytes(UTF_8)));
            default ->
                rule.method().equals("GET")
                        ? caller.getWhenReady(path)
                        : caller.send(
                                rule.method(),
                                path,
                                "application/json",
                                BodyPublishers.ofString(placeholders.fill(rule.body())));
        };
    }
}
