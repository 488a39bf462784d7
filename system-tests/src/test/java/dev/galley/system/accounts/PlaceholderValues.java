package dev.galley.system.accounts;

import dev.galley.system.harness.Galley;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/** Makes whatever a route's placeholders stand for, when it is first needed. */
final class PlaceholderValues {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private final Map<String, String> values = new HashMap<>();

    private final Galley galley;
    private final Team team;
    private final String state;

    PlaceholderValues(Galley galley, Team team, String state) {
        this.galley = galley;
        this.team = team;
        this.state = state;
    }

    String fill(String template) {
        return PLACEHOLDER.matcher(template).replaceAll(placeholder -> value(placeholder.group(1)));
    }

    private String value(String name) {
        if (!values.containsKey(name)) {
            values.put(name, make(name));
        }
        return values.get(name);
    }

    private String make(String name) {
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
            case "token" -> {
                value("fileId");
                value("recipientId");
                yield galley.mailbox()
                        .await(fill("{fresh}@example.org"))
                        .links()
                        .get(0)
                        .replaceFirst(".*/r/", "");
            }
            case "deliveryId", "webhookId", "letterId" -> UUID.randomUUID().toString();
            case "unsubscribeToken" -> {
                Team own = team.withAuthor(galley.newUser("author"));
                own.articleIn("reviewed");
                yield galley.mailbox()
                        .await(own.author().email())
                        .header("List-Unsubscribe")
                        .replaceAll(".*/|>", "");
            }
            default -> throw new IllegalArgumentException("Unknown placeholder {" + name + "}");
        };
    }
}
