package dev.galley.articles.routes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Team;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RecordRoutesIT extends RouteTest {

    @Test
    void aCommentJoinsTheDiscussion() {
        String article = team.articleIn("review");
        team.reviewer()
                .post(article + "/request-changes", Map.of("comment", "Cite the source"))
                .expect(200);
        team.advance(article, "review");
        String words = "Now cited " + Team.uniqueWord();

        team.author().post(article + "/comments", Map.of("comment", words)).expect(201);

        assertThat(team.reviewer().get(article + "/comments").items())
                .extracting(item ->
                        item.get("step").asText() + ": " + item.get("comment").asText())
                .containsExactly("changes-requested: Cite the source", "commented: " + words);
    }

    @Test
    void theDiffIsAgainstWhatWasLastReviewedUnlessAskedOtherwise() {
        String article = team.draft("Prices", "Prices rose by 2 percent.");
        String old = team.author()
                .upload(article + "/files", Form.withFile("old.pdf", Pdfs.withPages(1)))
                .expect(201)
                .id();
        team.reviewer()
                .post(team.advance(article, "review") + "/request-changes", Map.of("comment", "Check the sign"))
                .expect(200);
        team.author()
                .patch(article, Map.of("content", "Prices fell by 2 percent."))
                .expect(200);
        team.author()
                .patch(article, Map.of("content", "Prices fell by 2 percent."))
                .expect(200);
        team.author().delete("/files/" + old).expect(204);
        team.editor()
                .upload(article + "/files", Form.withFile("new.pdf", Pdfs.withPages(1)))
                .expect(201);
        team.advance(article, "review");

        JsonNode diff = team.reviewer().get(article + "/diff").expect(200).json();

        assertThat(team.reviewer().get(article + "/revisions").items())
                .extracting(item -> item.get("reviewed").asBoolean())
                .containsExactly(false, true, false, false, false);
        assertThat(diff.get("content"))
                .extracting(part ->
                        part.get("change").asText() + " " + part.get("text").asText())
                .containsExactly("kept Prices ", "removed rose", "added fell", "kept  by 2 percent.");
        assertThat(diff.get("files"))
                .extracting(file ->
                        file.get("change").asText() + " " + file.get("name").asText())
                .containsExactly("removed old.pdf", "added new.pdf");
        assertThat(team.reviewer().get(article + "/diff?from=2&to=3").json().get("files"))
                .isEmpty();
        team.reviewer().get(article + "/diff?from=6").expectProblem(422, "from");
    }

    @Test
    void readersCountOnceEachAndOnlyOfAPublishedArticle() {
        String article = team.articleIn("published");
        Stream.of(
                        team.reviewer(),
                        team.reviewer().with("User-Agent", "phone"),
                        galley.anonymous(),
                        galley.anonymous(),
                        galley.anonymous().with("User-Agent", "phone"))
                .forEach(reader -> reader.get(article).expect(200));

        assertThat(team.author()
                        .get(article + "/readers?period=year")
                        .expect(200)
                        .items())
                .extracting(item -> item.get("readers").asInt())
                .containsExactly(3);
        team.author().get(article + "/readers?period=decade").expectProblem(422, "period");
        team.author().get(team.articleIn("scheduled") + "/readers").expectProblem(409);
    }
}
