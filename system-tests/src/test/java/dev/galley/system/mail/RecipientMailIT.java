package dev.galley.system.mail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.events.EventInjector;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.SampleArticle;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import dev.galley.testing.Pdfs;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@SystemTest
class RecipientMailIT {

    private final String address = UUID.randomUUID() + "@example.org";

    @Test
    void aRecipientIsToldOnceOfTheirCopyAndOnceOfAMovedEmbargo(Galley galley) {
        SampleArticle article = SampleArticle.newDraft(galley);
        String file = article.attach();
        article.submitAndApprove();
        article.perform(article.editor(), "publish", "publicationDate", "2090-03-01T09:30:00Z");
        String recipient = invite(article);

        Mail invitation = article.awaitMail(address, "Under embargo");
        assertThat(invitation.text()).contains("1 March 2090, 09:30 UTC");
        String link = invitation.links().get(0);
        assertThat(Pdfs.pageTexts(galley.anonymous()
                        .get(link + "/files/" + file)
                        .expect(200)
                        .bytes()))
                .allSatisfy(page -> assertThat(page).contains(address, "2090-03-01 09:30 UTC"));

        EventInjector.repeat(galley, "galley.recipients.v1", recipient, "dev.galley.recipient.ready");
        article.perform(article.editor(), "publish", "publicationDate", "2090-04-01T09:30:00Z");
        assertThat(article.awaitMail(address, "New embargo time").text()).contains("1 April 2090, 09:30 UTC", link);
        assertThat(article.mailSubjectsTo(address)).containsExactly("Under embargo", "New embargo time");

        String token = link.substring(link.lastIndexOf('/') + 1);
        assertThat(galley.read("logs/notification-service.log")).doesNotContain(token);
        try (Topic topic = galley.topic("galley.recipients.v1")) {
            assertThat(topic.withKey(recipient))
                    .isNotEmpty()
                    .noneMatch(event -> event.toString().contains(token));
        }
    }

    @Test
    void aRetractionIsMailedWithItsReasonAndWithoutALink(Galley galley) {
        SampleArticle article = SampleArticle.newDraft(galley);
        article.attach();
        article.submitAndApprove();
        article.perform(article.editor(), "publish");
        invite(article);
        article.awaitMail(address, "Your copy");

        article.perform(article.editor(), "retract", "comment", "The totals were wrong");

        Mail notice = article.awaitMail(address, "Retracted");
        assertThat(notice.text()).contains("The totals were wrong");
        assertThat(notice.links()).isEmpty();
        assertThat(article.awaitMail(article.author().email(), "Retracted").text())
                .contains("The totals were wrong");
    }

    private String invite(SampleArticle article) {
        return article.editor()
                .post(
                        "/articles/" + article.id() + "/recipients",
                        Map.of("recipients", List.of(Map.of("name", "Reader", "email", address))))
                .expect(201)
                .text("/items/0/id");
    }
}
