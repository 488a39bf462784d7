package dev.galley.system.faults;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.ServiceDatabase;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Response;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What article-service has committed of a workload, by id. The API does not show versions, so its tables are read. */
record StoredState(
        Map<String, List<JsonNode>> histories, Map<String, Long> fileVersions, Map<String, RecipientRow> recipients) {

    /** The entries of a history that are also events of the article. */
    static final Set<String> EVENT_ACTIONS = Set.of(
            "drafted",
            "edited",
            "commented",
            "submitted",
            "approved",
            "changes-requested",
            "withdrawn",
            "scheduled",
            "published",
            "unpublished",
            "retracted",
            "deleted");

    record RecipientRow(long version, boolean live, boolean invited) {}

    static StoredState read(
            Galley galley, String runTag, RetryingClient client, Client editor, Collection<ExpectedArticle> articles) {
        ServiceDatabase database = ServiceDatabase.articles(galley);
        return new StoredState(
                articles.stream().collect(toMap(article -> article.id, article -> history(client, editor, article))),
                database.run("select id, version from files where uploader = ?", runTag).stream()
                        .collect(toMap(row -> row.get("id"), row -> Long.valueOf(row.get("version")))),
                database.run("select * from recipients where email like ?", runTag + "%").stream()
                        .collect(toMap(row -> row.get("id"), StoredState::recipient)));
    }

    private static List<JsonNode> history(RetryingClient client, Client editor, ExpectedArticle article) {
        Response answer = client.get(editor, article.path() + "/history/export");
        return answer.status() == 404 ? List.of() : answer.expect(200).items();
    }

    private static RecipientRow recipient(Map<String, String> row) {
        return new RecipientRow(
                Long.parseLong(row.get("version")),
                !Set.of("revoked", "ended").contains(row.get("standing")),
                row.get("invited").equals("t"));
    }
}
