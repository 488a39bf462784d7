package dev.galley.system.faults;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.harness.Client;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Response;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What article-service has committed of a trial, by id. The API does not show versions, so its tables are read. */
record Stored(
        Map<String, List<JsonNode>> histories, Map<String, Long> fileVersions, Map<String, Recipient> recipients) {

    /** The entries of a history that are also events of the article. */
    static final Set<String> STEPS = Set.of(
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

    record Recipient(long version, boolean live, boolean invited) {}

    static Stored read(Galley galley, String badge, Doors doors, Client editor, Collection<Receipts> articles) {
        Sql sql = Sql.articles(galley);
        return new Stored(
                articles.stream().collect(toMap(article -> article.id, article -> history(doors, editor, article))),
                sql.run("select id, version from files where uploader = ?", badge).stream()
                        .collect(toMap(row -> row.get("id"), row -> Long.valueOf(row.get("version")))),
                sql.run("select * from recipients where email like ?", badge + "%").stream()
                        .collect(toMap(row -> row.get("id"), Stored::recipient)));
    }

    private static List<JsonNode> history(Doors doors, Client editor, Receipts article) {
        Response answer = doors.get(editor, article.path() + "/history/export");
        return answer.status() == 404 ? List.of() : answer.expect(200).items();
    }

    private static Recipient recipient(Map<String, String> row) {
        return new Recipient(
                Long.parseLong(row.get("version")),
                !Set.of("revoked", "ended").contains(row.get("standing")),
                row.get("invited").equals("t"));
    }
}
