package dev.galley.articles.routes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.testing.Concurrently;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.User;
import dev.galley.testing.events.CloudEvent;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class TransitionsIT extends RouteTest {

    private static final List<String> ACTIONS = List.of(
            "edit", "delete", "submit", "approve", "request-changes", "withdraw", "publish", "unpublish", "retract");

    /** Each action is asked by someone with the role for it. {@code =} is a repeat; a number is a refusal. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # from    | edit  delete submit approve  request-changes withdraw publish   unpublish retract
            draft     | draft 204    review 404      404             409      409       409       409
            review    | 409   409    =      reviewed draft           draft    409       409       409
            reviewed  | 409   409    409    =        409             draft    published 409       409
            scheduled | 409   409    409    409      409             draft    published 409       409
            published | 409   409    409    409      409             409      =         draft     retracted
            retracted | 409   409    409    409      409             409      409       409       =
            """)
    void everyPairOfStateAndAction(String state, String row) {
        List<String> outcomes = new ArrayList<>();
        String article = team.articleIn(state);
        for (String action : ACTIONS) {
            String tag = team.author().get(article).header("ETag");
            Response answer = request(article, action);
            boolean same = tag.equals(team.author().get(article).header("ETag"));
            outcomes.add(
                    answer.status() != 200 ? String.valueOf(answer.status()) : same ? "=" : answer.text("/status"));
            assertThat(same || answer.status() < 300)
                    .as("a refused %s changes nothing", action)
                    .isTrue();
            article = same ? article : team.articleIn(state);
        }

        assertThat(outcomes).containsExactly(row.split(" +", -1));
    }

    @Test
    void aWrongTransitionListsTheActionsThatAreOpen() {
        Response refusal =
                team.editor().post(team.articleIn("reviewed") + "/unpublish").expectProblem(409, "wrong-state");

        assertThat(refusal.json().get("actions")).extracting(JsonNode::asText).containsExactly("withdraw", "publish");
    }

    @Test
    void twentySimultaneousApprovalsGiveOneTransitionAndOneEvent() {
        String article = team.articleIn("review");
        List<User> reviewers = List.of(team.reviewer(), galley.newUser("reviewer"));

        List<Response> answers =
                Concurrently.call(20, number -> reviewers.get(number % 2).post(article + "/approve"));

        assertThat(answers.stream()
                        .map(answer -> answer.expect(200).text("/reviewer/username"))
                        .distinct())
                .hasSize(1);
        String id = team.editor().post(article + "/publish").expect(200).id();
        assertThat(galley.eventsOf(id))
                .extracting(CloudEvent::type)
                .containsOnlyOnce("dev.galley.article.approved", "dev.galley.article.published")
                .hasSize(4);
    }

    @Test
    void anAdminWhoOnlyAddedAFileCannotApprove() {
        User admin = galley.newUser("admin", "reviewer");
        String article = team.articleIn("draft");
        admin.upload(article + "/files", Form.withFile("a.pdf", Pdfs.withPages(1)))
                .expect(201);
        team.advance(article, "review");

        assertThat(admin.get(article).json().get("actions"))
                .extracting(JsonNode::asText)
                .doesNotContain("approve");
        admin.post(article + "/approve").expectProblem(403, "self-approval");
    }

    @Test
    void aRequestForChangesNeedsACommentAndCanBeRepeatedUntilTheDraftIsEdited() {
        String article = team.articleIn("review");

        team.reviewer()
                .post(article + "/request-changes", Map.of("comment", " "))
                .expectProblem(422, "comment");
        request(article, "request-changes").expect(200);
        request(article, "request-changes").expect(200);
        request(article, "edit").expect(200);
        request(article, "request-changes").expectProblem(404);
    }

    @Test
    void aStaleIfMatchChangesNothingAndACommentDoesNotMakeItStale() {
        String article = team.articleIn("draft");
        Client holding =
                team.author().with("If-Match", team.author().get(article).header("ETag"));
        team.editor()
                .post(article + "/comments", Map.of("comment", "Looks good"))
                .expect(201);

        assertThat(Concurrently.call(6, number -> holding.patch(article, Map.of("content", "Version " + number))))
                .extracting(Response::status)
                .containsOnlyOnce(200)
                .containsOnly(200, 412);
        holding.post(article + "/submit").expectProblem(412);
        holding.delete(article).expectProblem(412);
        assertThat(team.author().get(article).text("/status")).isEqualTo("draft");
    }

    @Test
    void schedulingSetsAndMovesAnEmbargoAndNothingThatIsSentToItPublishes() {
        String article = team.articleIn("reviewed");
        String schedule = article + "/schedule";

        for (String date : List.of("2099-01-31T09:30:00Z", "2099-02-01T09:30:00Z")) {
            assertThat(team.editor()
                            .post(schedule, Map.of("publicationDate", date))
                            .expect(200)
                            .text("/publicationDate"))
                    .isEqualTo(date);
        }
        team.editor().post(schedule).expectProblem(422, "publicationDate is required");
        team.editor().post(schedule, "{\"publicationDate\": null}").expectProblem(422, "publicationDate is required");
        for (String date : List.of(
                "",
                "Invalid Date",
                "2099-01-31T09:30:00",
                Instant.now().minusSeconds(5).toString())) {
            team.editor().post(schedule, Map.of("publicationDate", date)).expectProblem(422, "publicationDate");
        }

        assertThat(team.editor().get(article).text("/status")).isEqualTo("scheduled");
        team.editor()
                .post(team.articleIn("published") + "/schedule", Map.of("publicationDate", Team.tomorrow()))
                .expectProblem(409, "Cannot schedule");
    }

    @ParameterizedTest
    @ValueSource(strings = {"W/\"%s\"", "\"%s-gzip\""})
    void anETagStillHoldsAfterACompressingProxyHasRewrittenIt(String rewritten) {
        String article = team.articleIn("review");
        long version =
                Long.parseLong(team.reviewer().get(article).header("ETag").replace("\"", ""));

        team.reviewer()
                .with("If-Match", rewritten.formatted(version - 1))
                .post(article + "/approve")
                .expectProblem(412);
        team.reviewer()
                .with("If-Match", rewritten.formatted(version))
                .post(article + "/approve")
                .expect(200);
    }

    private Response request(String article, String action) {
        Map<String, String> comment = Map.of("comment", "Because");
        return switch (action) {
            case "edit" -> team.author().patch(article, Map.of("content", "Edited"));
            case "delete" -> team.author().delete(article);
            case "submit", "withdraw" -> team.author().post(article + "/" + action);
            case "approve", "request-changes" -> team.reviewer().post(article + "/" + action, comment);
            default -> team.editor().post(article + "/" + action, comment);
        };
    }
}
