package dev.galley.testing.access;

import static java.util.Objects.requireNonNull;

import dev.galley.testing.api.GalleyApi;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/** Makes whatever a route's placeholders stand for, when it is first needed. */
public class PlaceholderValues {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private final Map<String, String> values = new HashMap<>();

    private final GalleyApi galley;
    private final Team team;
    private final String state;

    public PlaceholderValues(GalleyApi galley, String state) {
        this.galley = galley;
        this.team = Team.of(galley);
        this.state = state;
    }

    public String fill(String template) {
        return PLACEHOLDER.matcher(template).replaceAll(placeholder -> value(placeholder.group(1)));
    }

    private String value(String name) {
        if (!values.containsKey(name)) {
            values.put(name, make(name));
        }
        return requireNonNull(values.get(name));
    }

    protected String make(String name) {
        return switch (name) {
            case "id" -> team.articleIn(state).replace("/articles/", "");
            case "fileId" -> {
                ArticleWithFile article = team.articleWithFile(state);
                values.put("id", article.id());
                yield article.fileId();
            }
            case "otherDraft" -> team.articleIn("draft").replace("/articles/", "");
            case "fresh" -> "u" + UUID.randomUUID();
            case "owner" -> team.author().username();
            case "username" ->
                state.equals("own")
                        ? team.author().username()
                        : galley.newUser("author").username();
            case "tokenId" ->
                galley.admin()
                        .post(fill("/users/{username}/tokens"))
                        .expect(201)
                        .id();
            case "recipientId" ->
                team.editor()
                        .post(
                                fill("/articles/{id}/recipients"),
                                fill("{\"recipients\": [{\"email\": \"{fresh}@example.org\"}]}"))
                        .expect(201)
                        .text("/items/0/id");
            case "deliveryId", "webhookId", "letterId" -> UUID.randomUUID().toString();
            default -> throw new IllegalArgumentException("Unknown placeholder {" + name + "}");
        };
    }
}
