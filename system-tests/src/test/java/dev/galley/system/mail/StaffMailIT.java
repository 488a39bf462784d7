package dev.galley.system.mail;

import static dev.galley.system.harness.Galley.WATCH_ADDRESS;
import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.events.EventInjector;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.SampleArticle;
import dev.galley.system.harness.SystemTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@SystemTest
class StaffMailIT {

    @Test
    void eachStepIsMailedToThoseItConcernsAndToTheWatchAddress(Galley galley) {
        SampleArticle article = SampleArticle.newDraft(galley);

        article.perform(article.author(), "submit");
        article.perform(article.reviewer(), "request-changes", "comment", "Table 2 does not add up");
        article.author()
                .patch("/articles/" + article.id(), Map.of("content", "Corrected"))
                .expect(200);
        article.submitAndApprove();
        article.perform(article.editor(), "publish");
        article.perform(article.editor(), "unpublish");

        awaitExactly(
                article,
                WATCH_ADDRESS,
                "Article drafted",
                "Article submitted",
                "Article changes requested",
                "Article edited",
                "Article submitted",
                "Article approved",
                "Article published",
                "Article unpublished");
        awaitExactly(article, article.author().email(), "Changes requested", "Approved", "Published", "Unpublished");
        awaitExactly(article, article.reviewer().email(), "Review requested", "Review requested");
        awaitExactly(article, article.editor().email(), "Approved");
        Mail changes = article.awaitMail(article.author().email(), "Changes requested");
        assertThat(List.of(changes.text(), changes.html()))
                .allSatisfy(body -> assertThat(body)
                        .contains("Table 2 does not add up", article.reviewer().username(), article.id()));
    }

    @Test
    void whoeverScheduledAnArticleIsToldWhenSomeoneElseMovesOrWithdrawsIt(Galley galley) {
        SampleArticle article = SampleArticle.newDraft(galley);
        article.submitAndApprove();
        article.perform(article.editor(), "schedule", "publicationDate", "2099-01-31T09:30:00Z");

        galley.admin()
                .post("/articles/" + article.id() + "/schedule", Map.of("publicationDate", "2098-01-31T09:30:00Z"))
                .expect(200);
        article.perform(article.author(), "withdraw");

        awaitExactly(article, article.editor().email(), "Approved", "Embargo moved", "Withdrawn");
        assertThat(article.awaitMail(article.editor().email(), "Embargo moved").text())
                .containsSubsequence("admin", "2098", "2099");
    }

    @Test
    void aCommentGoesToTheOthersWhoTakePart(Galley galley) {
        SampleArticle article = SampleArticle.newDraft(galley);
        article.perform(article.author(), "submit");

        article.reviewer()
                .post("/articles/" + article.id() + "/comments", Map.of("text", "Which year?"))
                .expect(201);
        article.author()
                .post("/articles/" + article.id() + "/comments", Map.of("text", "Last year"))
                .expect(201);

        assertThat(article.awaitMail(article.author().email(), "New comment").text())
                .contains("Which year?");
        assertThat(article.awaitMail(article.reviewer().email(), "New comment").text())
                .contains("Last year");
        awaitExactly(article, article.author().email(), "New comment");
    }

    @Test
    void anEventThatComesAgainMailsNobodyTwice(Galley galley) {
        SampleArticle article = SampleArticle.newDraft(galley);
        article.perform(article.author(), "submit");
        article.awaitMail(article.reviewer().email(), "Review requested");

        EventInjector.repeat(galley, "galley.articles.v1", article.id(), "dev.galley.article.submitted");
        article.perform(article.reviewer(), "approve");

        awaitExactly(article, WATCH_ADDRESS, "Article drafted", "Article submitted", "Article approved");
        awaitExactly(article, article.reviewer().email(), "Review requested");
    }

    @Test
    void aTitleStaysTextInHeadersAndHtml(Galley galley) {
        SampleArticle article =
                SampleArticle.newDraft(galley, "<img src=x> {link} =?UTF-8?Q?=0ABcc:_other@example.org?= Größe 📈");

        article.perform(article.author(), "submit");

        Mail mail = article.awaitMail(article.reviewer().email(), "Review requested");
        assertThat(mail.recipients()).containsExactly(article.reviewer().email());
        assertThat(mail.text()).contains(article.title());
        assertThat(mail.html()).contains("&lt;img src=x&gt; {link}").doesNotContain("<img");
    }

    private static void awaitExactly(SampleArticle article, String address, String... news) {
        eventually(address + " has " + List.of(news))
                .untilAsserted(() -> assertThat(article.mailSubjectsTo(address)).containsExactlyInAnyOrder(news));
    }
}
