package dev.galley.system.events;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Recipient;
import dev.galley.system.harness.SampleArticle;
import dev.galley.system.harness.ServiceDatabase;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import dev.galley.testing.api.User;
import dev.galley.testing.events.AsyncApi;
import dev.galley.testing.events.CloudEvent;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Sees its own events and those of all other tests, but for the two that end the system's life. */
@SystemTest
@Order(Integer.MAX_VALUE - 2)
class SchemasIT {

    /** Needs a service that asks for two approvals. TwoReplicasIT has one, and waits for this event. */
    private static final String APPROVAL_RECORDED = "dev.galley.article.approval-recorded";

    private final AsyncApi asyncApi = new AsyncApi();
    private final Galley galley;

    SchemasIT(Galley galley) {
        this.galley = galley;
    }

    @Test
    void everyTypeOfEventArrivesAndEveryEventOfTheRunIsAsTheAsyncApiFileDescribesIt() {
        takeAnArticleThroughEveryStep();
        moveAFileAndDeleteItsArticle();
        releaseAFileThatCannotBeMarked();
        takeAnAccountThroughEveryChange();
        letAReviewFallDue();

        for (String name : asyncApi.topics()) {
            try (Topic topic = galley.topic(name)) {
                awaitTypes(topic, asyncApi.eventTypesOn(name)).forEach(event -> {
                    asyncApi.assertDescribes(name, event);
                    assertThat(event.value()).doesNotContain("Unpublished words");
                });
            }
        }
    }

    /** Waits until the topic has each of these types, and returns all events on it that Galley itself sent. */
    private static List<CloudEvent> awaitTypes(Topic topic, Set<String> types) {
        Supplier<List<CloudEvent>> own = () -> topic.all().stream()
                .filter(event -> !event.headers().containsKey(EventInjector.INJECTED_HEADER))
                .toList();
        List<String> expected =
                types.stream().filter(type -> !type.equals(APPROVAL_RECORDED)).toList();
        eventually("each type of event arrives")
                .untilAsserted(() -> assertThat(
                                own.get().stream().map(CloudEvent::type).distinct())
                        .containsAll(expected));
        return own.get();
    }

    private void takeAnArticleThroughEveryStep() {
        SampleArticle article = SampleArticle.newDraft(galley);
        article.markedPagesOf(article.attach());
        article.author()
                .post("/articles/" + article.id() + "/comments", Map.of("comment", "Ready"))
                .expect(201);
        article.perform(article.author(), "submit");
        article.perform(article.reviewer(), "request-changes", "comment", "Cite the source");
        article.perform(article.author(), "submit");
        article.perform(article.author(), "withdraw");
        article.submitAndApprove();
        article.perform(article.editor(), "publish", "publicationDate", Team.tomorrow());
        invite(article).awaitLink(galley);
        article.perform(article.editor(), "publish");
        article.perform(article.editor(), "unpublish");
        article.submitAndApprove();
        article.perform(article.editor(), "publish");
        article.perform(article.editor(), "retract", "comment", "The figures were wrong");
    }

    private void moveAFileAndDeleteItsArticle() {
        SampleArticle target = SampleArticle.newDraft(galley);
        String file = SampleArticle.newDraft(galley).attach();
        target.author()
                .patch("/files/" + file, Map.of("articleId", target.id()))
                .expect(200);
        target.author().delete("/articles/" + target.id()).expect(204);
    }

    private void releaseAFileThatCannotBeMarked() {
        SampleArticle article = SampleArticle.newDraft(galley);
        article.attachAndApproveBeforeMarking(Form.withFile("locked.pdf", Pdfs.needingAPassword()));
        galley.admin()
                .post("/erasures", Map.of("email", invite(article).email()))
                .expect(200);
    }

    private void letAReviewFallDue() {
        SampleArticle article = SampleArticle.newDraft(galley);
        article.perform(article.author(), "submit");
        article.author()
                .put(
                        "/articles/" + article.id() + "/reviewers",
                        Map.of("usernames", List.of(article.reviewer().username()), "due", Team.tomorrow()))
                .expect(200);
        ServiceDatabase.articles(galley)
                .run("update reminders set due_at = now() where article_id = ?::uuid", article.id());
        assertThat(article.awaitMail(article.reviewer().email(), "Review due").text())
                .contains("was due by");
    }

    private void takeAnAccountThroughEveryChange() {
        Team team = Team.of(galley);
        User user = galley.newUser("author");
        String account = "/users/" + user.username();
        galley.admin().post(account + "/invitation").expect(200);
        galley.setNewPassword(user);
        new ScriptlessBrowser(galley)
                .post("/password", Map.of("username", user.email()))
                .expect(303);
        galley.mailbox().await(user.email(), "reset");
        galley.admin()
                .patch(account, Map.of("roles", List.of("author", "editor")))
                .expect(200);
        team.withAuthor(user).articleIn("draft");
        galley.admin()
                .post(account + "/hand-over", Map.of("to", team.author().username()))
                .expect(200);
    }

    private Recipient invite(SampleArticle article) {
        Recipient recipient = Recipient.named("Ada Example");
        Recipient.addAll(Team.of(galley), new ArticleWithFile(article.id(), ""), recipient);
        return recipient;
    }
}
