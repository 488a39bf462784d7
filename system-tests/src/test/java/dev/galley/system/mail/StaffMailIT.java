package dev.galley.system.mail;

import static dev.galley.system.harness.Eventually.eventually;
import static dev.galley.system.harness.Galley.WATCH_ADDRESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.events.Injector;
import dev.galley.system.harness.Desk;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.SystemTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@SystemTest
class StaffMailIT {

    @Test
    void eachStepIsMailedToThoseItConcernsAndToTheWatchAddress(Galley galley) {
        Desk desk = Desk.open(galley);

        desk.step(desk.author(), "submit");
        desk.step(desk.reviewer(), "request-changes", "comment", "Table 2 does not add up");
        desk.author()
                .patch("/articles/" + desk.id(), Map.of("content", "Corrected"))
                .expect(200);
        desk.getApproved();
        desk.step(desk.editor(), "publish");
        desk.step(desk.editor(), "unpublish");

        awaitExactly(
                desk,
                WATCH_ADDRESS,
                "Article drafted",
                "Article submitted",
                "Article changes requested",
                "Article edited",
                "Article submitted",
                "Article approved",
                "Article published",
                "Article unpublished");
        awaitExactly(desk, desk.author().email(), "Changes requested", "Approved", "Published", "Unpublished");
        awaitExactly(desk, desk.reviewer().email(), "Review requested", "Review requested");
        awaitExactly(desk, desk.editor().email(), "Approved");
        Mail changes = desk.awaitMail(desk.author().email(), "Changes requested");
        assertThat(List.of(changes.text(), changes.html()))
                .allSatisfy(body -> assertThat(body)
                        .contains("Table 2 does not add up", desk.reviewer().username(), desk.id()));
    }

    @Test
    void aCommentGoesToTheOthersWhoTakePart(Galley galley) {
        Desk desk = Desk.open(galley);
        desk.step(desk.author(), "submit");

        desk.reviewer()
                .post("/articles/" + desk.id() + "/comments", Map.of("text", "Which year?"))
                .expect(201);
        desk.author()
                .post("/articles/" + desk.id() + "/comments", Map.of("text", "Last year"))
                .expect(201);

        assertThat(desk.awaitMail(desk.author().email(), "New comment").text()).contains("Which year?");
        assertThat(desk.awaitMail(desk.reviewer().email(), "New comment").text())
                .contains("Last year");
        awaitExactly(desk, desk.author().email(), "New comment");
    }

    @Test
    void anEventThatComesAgainMailsNobodyTwice(Galley galley) {
        Desk desk = Desk.open(galley);
        desk.step(desk.author(), "submit");
        desk.awaitMail(desk.reviewer().email(), "Review requested");

        Injector.repeat(galley, "galley.articles.v1", desk.id(), "dev.galley.article.submitted");
        desk.step(desk.reviewer(), "approve");

        awaitExactly(desk, WATCH_ADDRESS, "Article drafted", "Article submitted", "Article approved");
        awaitExactly(desk, desk.reviewer().email(), "Review requested");
    }

    @Test
    void aTitleStaysTextInHeadersAndHtml(Galley galley) {
        Desk desk = Desk.open(galley, "<img src=x> {link} =?UTF-8?Q?=0ABcc:_other@example.org?= Größe 📈");

        desk.step(desk.author(), "submit");

        Mail mail = desk.awaitMail(desk.reviewer().email(), "Review requested");
        assertThat(mail.recipients()).containsExactly(desk.reviewer().email());
        assertThat(mail.text()).contains(desk.title());
        assertThat(mail.html()).contains("&lt;img src=x&gt; {link}").doesNotContain("<img");
    }

    private static void awaitExactly(Desk desk, String address, String... news) {
        eventually(address + " has " + List.of(news))
                .untilAsserted(() -> assertThat(desk.newsTo(address)).containsExactlyInAnyOrder(news));
    }
}
