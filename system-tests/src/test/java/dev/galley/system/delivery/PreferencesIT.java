package dev.galley.system.delivery;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.User;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The author is the test's own, so that no other test misses a mail. */
@SystemTest
class PreferencesIT {

    private static final String PREFERENCES = "/me/preferences";

    private final Galley galley;
    private final User author;
    private final Team team;

    PreferencesIT(Galley galley) {
        this.galley = galley;
        this.author = galley.newUser("author");
        this.team = Team.of(galley).withAuthor(author);
    }

    @Test
    void oneKindIsOffOneWaitsForTheDigestAndOneComesAtOnce() {
        author.put(PREFERENCES, Map.of("kinds", Map.of("approved", "off", "published", "digest")))
                .expect(200);

        String article = team.articleIn("retracted").replace("/articles/", "");

        galley.mailbox().await(author.email(), "Retracted");
        List<JsonNode> log = team.editor()
                .get("/deliveries?articleId=" + article + "&recipient=" + author.email())
                .expect(200)
                .items();
        assertThat(log).extracting(entry -> entry.get("kind").asText()).containsExactly("retracted", "published");
        assertThat(log.get(1).get("nextAttemptAt").asText()).endsWith("T07:00:00Z");
    }

    @Test
    void aGetOnlyAsksAndOnePostUnsubscribes() {
        team.articleIn("reviewed");
        Mail mail = galley.mailbox().await(author.email(), "Approved");
        String link = mail.header("List-Unsubscribe").replaceAll("[<>]", "");

        assertThat(galley.anonymous().get(link).expect(200).body()).contains("<form method=\"post\">");
        galley.anonymous().post(link + "A").expectProblem(404);
        assertThat(author.get(PREFERENCES).text("/kinds/approved")).isEqualTo("immediate");

        galley.anonymous()
                .send(
                        "POST",
                        link,
                        "application/x-www-form-urlencoded",
                        BodyPublishers.ofString(mail.header("List-Unsubscribe-Post")))
                .expect(200);
        assertThat(author.get(PREFERENCES).text("/kinds/approved")).isEqualTo("off");
        assertThat(author.get(PREFERENCES).text("/kinds/published")).isEqualTo("immediate");

        author.put(PREFERENCES, "{\"kinds\": {}}").expect(200);
        galley.anonymous()
                .send(
                        "POST",
                        link,
                        "multipart/form-data; boundary=b",
                        BodyPublishers.ofString(
                                "--b\r\nContent-Disposition: form-data; name=\"List-Unsubscribe\"\r\n\r\nOne-Click\r\n--b--\r\n"))
                .expect(200);
        assertThat(author.get(PREFERENCES).text("/kinds/approved")).isEqualTo("off");
    }

    @Test
    void aFaultyChoiceIsNamedAndChangesNothing() {
        author.put(PREFERENCES, Map.of("kinds", Map.of("approved", "off", "copy-ready", "off")))
                .expectProblem(422, "kinds.copy-ready");
        author.put(PREFERENCES, Map.of("kinds", Map.of("approved", "weekly")))
                .expectProblem(422, "immediate, digest, off");
        author.put(PREFERENCES, "{}").expectProblem(422, "kinds is required");

        assertThat(author.get(PREFERENCES).text("/kinds/approved")).isEqualTo("immediate");
    }

    /** How many mails they take depends on the machine's pace; the queue's own tests pin that down. */
    @Test
    void theWatchAddressHearsOfEachEditOfABurstOnce() {
        String title = Team.uniqueWord();
        String article = team.draft(title, "First");
        for (String content : List.of("Second", "Third", "Fourth")) {
            author.patch(article, Map.of("content", content)).expect(200);
        }

        eventually("all edits are mailed")
                .untilAsserted(() -> assertThat(galley.mailbox().to(Galley.WATCH_ADDRESS).stream()
                                .filter(mail -> mail.subject().equals("Article edited: " + title))
                                .flatMap(mail -> mail.text().lines())
                                .filter(line -> line.startsWith("Version "))
                                .map(line -> line.substring(0, line.indexOf(','))))
                        .containsExactlyInAnyOrder("Version 2", "Version 3", "Version 4"));
    }
}
