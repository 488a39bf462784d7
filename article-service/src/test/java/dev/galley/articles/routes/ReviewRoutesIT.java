package dev.galley.articles.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Eventually;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.User;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Named reviewers, and the record of who read an article early. */
@QuarkusTest
class ReviewRoutesIT extends RouteTest {

    @Test
    void anArticleWithNamedReviewersIsInNoOtherReviewersListSearchOrExport() {
        String word = Team.uniqueWord();
        String article = team.draft("Figures", word);
        User other = galley.newUser("reviewer");
        String due = Team.tomorrow();

        team.author()
                .put(
                        article + "/reviewers",
                        Map.of("usernames", List.of(team.reviewer().username().toUpperCase(Locale.ROOT)), "due", due))
                .expect(200);
        team.advance(article, "review");

        Response named = team.reviewer().get(article + "/reviewers").expect(200);
        assertThat(named.text("/usernames/0")).isEqualTo(team.reviewer().username());
        assertThat(Instant.parse(named.text("/due"))).isEqualTo(Instant.parse(due));
        other.get(article).expectProblem(404);
        other.get(article + "/reviewers").expectProblem(404);
        assertThat(List.of("/articles", "/articles?status=review", "/articles?q=" + word, "/articles/export"))
                .allSatisfy(path -> {
                    assertThat(team.reviewer().get(path).expect(200).body()).contains(word);
                    assertThat(other.get(path).expect(200).body()).doesNotContain(word);
                });
    }

    @Test
    void aMisspeltFieldCannotOpenAnArticleToEveryReviewer() {
        String reviewers = team.articleIn("draft") + "/reviewers";

        team.author().put(reviewers, Map.of()).expectProblem(422, "usernames is required");
        team.author().put(reviewers, Map.of("reviewers", List.of("someone"))).expectProblem(422);
        team.author()
                .put(reviewers, Map.of("usernames", List.of(), "due", "Friday"))
                .expectProblem(422, "due");
    }

    @Test
    void theAuthorNamesReviewersOnThePageAndTheyAreRemindedWhenItIsDue() {
        String article = team.articleIn("review");
        String id = article.replace("/articles/", "");
        ScriptlessBrowser author = ScriptlessBrowser.signedIn(galley, team.author());

        author.post(
                        article + "/reviewers",
                        Map.of(
                                "reviewer",
                                team.reviewer().username(),
                                "due",
                                "2199-01-15T10:00",
                                "zone",
                                "Europe/Berlin"))
                .expect(303);
        assertThat(author.get(article).expect(200).body())
                .contains("No other reviewer sees it", "2199-01-15T09:00:00Z");
        author.post(article + "/reviewers", Map.of("restricted", "true", "zone", "UTC"))
                .expect(422);
        galley.run("update reminders set due_at = now() where article_id = ?::uuid", id);

        Eventually.eventually("the reminder is sent")
                .until(() -> galley.eventsOf(id).stream()
                        .anyMatch(event -> event.type().equals("dev.galley.article.review-due")));
        assertThat(author.get(article + "/history").expect(200).body())
                .contains("gave the review to " + team.reviewer().username(), "reminded the reviewers");
    }

    @Test
    void everyWayOfReadingAnEmbargoedTextPutsItsReaderOnTheAccessList() {
        String word = Team.uniqueWord();
        String article = team.advance(team.draft("Figures", word), "scheduled");
        List<Consumer<User>> ways = List.of(
                user -> user.get(article).expect(200),
                user -> user.get("/articles?q=" + word).expect(200),
                user -> user.get(article + "/diff").expect(200),
                user -> user.get("/articles/export?format=csv").expect(200),
                user -> ScriptlessBrowser.signedIn(galley, user).get(article).expect(200));

        assertThat(ways).allSatisfy(way -> {
            User reader = galley.newUser("reviewer");
            assertThat(team.editor().get(article + "/access").expect(200).body())
                    .doesNotContain(reader.email());
            way.accept(reader);
            assertThat(team.editor().get(article + "/access").items())
                    .filteredOn(item -> item.get("email").asText().equals(reader.email()))
                    .singleElement()
                    .matches(item -> item.get("kind").asText().equals("user")
                            && item.get("firstRead").isTextual());
        });
    }

    @Test
    void aRecipientsNameStaysTextInTheAccessListAndGoesWithAnErasure() {
        String article = team.articleIn("scheduled");
        String email = Team.uniqueWord() + "@example.org";
        team.editor()
                .post(
                        article + "/recipients",
                        Map.of("recipients", List.of(Map.of("name", "=1+1 <b>", "email", email))))
                .expect(201);
        ScriptlessBrowser editor = ScriptlessBrowser.signedIn(galley, team.editor());

        assertThat(team.editor().get(article + "/access?format=csv").expect(200).body())
                .startsWith("\uFEFFkind,name,email,organisation,reason,firstRead,downloads,")
                .contains("\r\nrecipient,'=1+1 <b>," + email + ",,,,0,0\r\n");
        assertThat(editor.get(article + "/access").expect(200).body()).contains("=1+1 &lt;b&gt;");

        assertThat(galley.admin()
                        .post("/erasures", Map.of("email", email.toUpperCase(Locale.ROOT)))
                        .expect(200)
                        .text("/recipients"))
                .isEqualTo("1");
        assertThat(editor.get(article + "/access.csv").expect(200).body())
                .contains("recipient,erased,")
                .doesNotContain(email, "1+1");
    }
}
