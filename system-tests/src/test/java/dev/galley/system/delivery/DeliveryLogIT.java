package dev.galley.system.delivery;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.events.EventInjector;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.SampleArticle;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import dev.galley.testing.events.CloudEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@SystemTest
class DeliveryLogIT {

    private final Galley galley;
    private final Team team;

    DeliveryLogIT(Galley galley) {
        this.galley = galley;
        this.team = Team.of(galley);
    }

    /** The mail sink takes every address, so a newer event gives the recipient one that cannot be sent. */
    @Test
    void anEditorIsToldOfAnInvitationThatCannotBeMailed() {
        ArticleWithFile article = team.articleWithFile("reviewed");
        String address = UUID.randomUUID() + "@example.org";
        String recipient = team.editor()
                .post(article.path() + "/recipients", Map.of("recipients", List.of(Map.of("email", address))))
                .expect(201)
                .text("/items/0/id");
        String link = galley.mailbox().await(address).links().get(0);
        String ready = "dev.galley.recipient.ready";
        String data = EventInjector.repeat(galley, "galley.recipients.v1", recipient, ready)
                .value();

        EventInjector.send(
                galley,
                "galley.recipients.v1",
                List.of(EventInjector.event(
                        ready,
                        recipient,
                        data.replace(address, "no mailbox").replaceFirst("\"version\":\\d+", "\"version\":99"))));

        Mail report = galley.mailbox()
                .await(
                        team.editor().email(),
                        mail -> mail.subject().startsWith("Mail not delivered")
                                && mail.text().contains(article.id()));
        assertThat(report.text()).contains("no mailbox", "cannot be mailed").doesNotContain(link);
        assertThat(team.editor()
                        .get("/deliveries?articleId=" + article.id())
                        .expect(200)
                        .body())
                .contains(address, "\"failed\"")
                .doesNotContain(link.substring(link.lastIndexOf('/') + 1));
    }

    @Test
    void theLogIsPagedAndAFaultyFilterIsNamed() {
        String log = "/deliveries?articleId=" + team.articleIn("review").replace("/articles/", "") + "&recipient="
                + Galley.WATCH_ADDRESS;
        WebhooksIT.awaitEntry(team.editor(), log + "&type=dev.galley.article.submitted");

        Response first = team.editor().get(log + "&limit=1").expect(200);
        Response second = team.editor()
                .get(log + "&limit=1&cursor=" + first.text("/next"))
                .expect(200);

        assertThat(first.text("/items/0/event/type")).endsWith("submitted");
        assertThat(second.text("/items/0/event/type")).endsWith("drafted");
        assertThat(second.json().get("next").isNull()).isTrue();
        for (String filter : List.of("state=lost", "channel=fax", "articleId=1", "type=x", "recipient=a%00")) {
            assertThat(team.editor()
                            .get("/deliveries?" + filter)
                            .expectProblem(422)
                            .text("/field"))
                    .isEqualTo(filter.substring(0, filter.indexOf('=')));
        }
    }

    @Test
    void theInternalApiWantsTheServiceSecret() {
        String internal = "http://" + galley.endpoint("notification-service") + "/internal/deliveries?limit=1";

        galley.anonymous().get(internal).expect(401);
        galley.admin().get(internal).expect(401);
    }

    /** The letter is a sound event, as if a fault that has since been mended had set it aside. */
    @Test
    void anAdminFindsADeadLetterAndItsReplayIsHandled() {
        SampleArticle article = SampleArticle.newDraft(galley);
        String data = EventInjector.repeat(galley, "galley.articles.v1", article.id(), "dev.galley.article.drafted")
                .value();
        Map<String, String> headers =
                new HashMap<>(EventInjector.event("dev.galley.article.withdrawn", article.id(), data)
                        .headers());
        headers.putAll(Map.of("dead-letter-topic", "galley.articles.v1", "dead-letter-reason", "Bad\0luck"));
        EventInjector.send(galley, "galley.dead-letters.v1", List.of(new CloudEvent(article.id(), headers, data)));

        JsonNode letter = eventually("the dead letter is listed")
                .until(
                        () -> galley.admin().get("/dead-letters").expect(200).items().stream()
                                .filter(item -> item.path("key").asText().equals(article.id()))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
        assertThat(letter.get("reason").asText()).isEqualTo("Bad\0luck");
        assertThat(letter.has("replayedAt")).isFalse();

        Response replayed = galley.admin()
                .post("/dead-letters/" + letter.get("id").asText() + "/replay")
                .expect(200);

        assertThat(replayed.text("/replayedAt")).isNotEmpty();
        article.awaitMail(Galley.WATCH_ADDRESS, "Article withdrawn");
    }
}
