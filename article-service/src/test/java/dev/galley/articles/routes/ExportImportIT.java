package dev.galley.articles.routes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.testing.Json;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.User;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExportImportIT extends RouteTest {

    private User author;

    @BeforeEach
    void startWithAnAuthorWhoHasNoArticles() {
        author = galley.newUser("author");
        team = Team.of(galley).withAuthor(author);
    }

    @Test
    void anExportHasTheFieldsOfEachStateAndOnlyWhatTheCallerMaySee() {
        Team.STATES.forEach(team::articleIn);
        Function<Client, Stream<JsonNode>> own = client -> client.get("/articles/export")
                .expect(200)
                .json()
                .valueStream()
                .filter(article -> article.at("/author/email").asText().equals(author.email()));

        assertThat(own.apply(author))
                .extracting(article -> article.get("status").asText() + ":"
                        + article.propertyStream()
                                .map(Map.Entry::getKey)
                                .skip(5)
                                .toList())
                .containsExactly(
                        "retracted:[reviewer, publicationDate]",
                        "published:[reviewer, publicationDate]",
                        "scheduled:[reviewer, publicationDate]",
                        "reviewed:[reviewer]",
                        "review:[]",
                        "draft:[]");
        assertThat(own.apply(team.reviewer())).hasSize(5);
    }

    @Test
    void everyFormatAndGroupingHoldsTheSameArticles() {
        team.draft("=HYPERLINK(1)", "Größe, \"quoted\"\nand more");
        team.articleIn("published");
        JsonNode flat = author.get("/articles/export?format=json").expect(200).json();

        JsonNode grouped =
                author.get("/articles/export?groupBy=author").expect(200).json();
        List<JsonNode> lines = linesOf("format=ndjson");
        List<JsonNode> groupLines = linesOf("format=ndjson&groupBy=author");
        String csv = author.get("/articles/export?format=csv&groupBy=author")
                .expect(200)
                .body();

        assertThat(grouped.at("/" + author.username() + "/articles")).hasSize(2);
        assertThat(grouped.valueStream().flatMap(group -> group.get("articles").valueStream()))
                .containsExactlyInAnyOrderElementsOf(flat);
        assertThat(lines).containsExactlyElementsOf(flat);
        assertThat(groupLines.stream().flatMap(JsonNode::valueStream)).containsExactlyElementsOf(grouped);
        assertThat(csv)
                .startsWith("\uFEFFid,title,")
                .contains(",'=HYPERLINK(1),", "\"Größe, \"\"quoted\"\"\nand more\"")
                .contains(flat.findValuesAsText("id"));
    }

    @Test
    void anExportGoesOnPastOnePage() {
        List<String> large = Stream.generate(() -> team.draft("Large", "word ".repeat(400_000)))
                .limit(4)
                .toList();

        assertThat(author.get("/articles/export").json().findValuesAsText("id").stream()
                        .map(id -> "/articles/" + id))
                .containsAll(large)
                .doesNotHaveDuplicates();
        large.forEach(draft -> author.delete(draft).expect(204));
    }

    @Test
    void aFileSavedOnWindowsBecomesTheSameDraft() {
        String text = "# Café “figures”\n\nUp 5 €.\n";

        Response draft = author.upload(
                        "/articles/import",
                        Form.withFile("notes.md", text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16)))
                .expect(201);

        assertThat(List.of(draft.text("/status"), draft.text("/title"), draft.text("/content")))
                .containsExactly("draft", "Café “figures”", text);
        author.upload("/articles/import", Form.withFile("a.pdf", Pdfs.withPages(1)))
                .expectProblem(422, "not a text file");
    }

    private List<JsonNode> linesOf(String query) {
        return author.get("/articles/export?" + query)
                .expect(200)
                .body()
                .lines()
                .map(Json::parse)
                .toList();
    }
}
