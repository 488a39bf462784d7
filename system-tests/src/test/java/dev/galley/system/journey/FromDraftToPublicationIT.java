package dev.galley.system.journey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.User;
import dev.galley.testing.events.CloudEvent;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** One article's whole way through the API, by an author, a reviewer and an editor. */
@SystemTest
class FromDraftToPublicationIT {

    @Test
    void anArticleIsReviewedPublishedAndTakenBack(Galley galley) {
        User author = galley.newUser("author", "reviewer");
        User reviewer = galley.newUser("reviewer");
        User editor = galley.newUser("editor");
        String title = "Inflation " + Team.uniqueWord();
        byte[] original = Pdfs.withPages(3);

        String id = author.post("/articles", Map.of("title", title, "content", "Prices *rose* by a secret amount."))
                .expect(201)
                .id();
        String article = "/articles/" + id;
        String file = "/files/"
                + author.upload(article + "/files", Form.withFile("tables.pdf", original))
                        .expect(201)
                        .id();
        reviewer.get(file + "/content").expectProblem(404);

        author.post(article + "/submit").expect(200);
        assertThat(galley.mailbox().await(reviewer.email(), title).text()).contains(id);
        assertThat(Pdfs.pageTexts(
                        reviewer.getWhenReady(file + "/content").expect(200).bytes()))
                .hasSize(3)
                .allMatch(page -> page.contains("IN REVIEW") && !page.contains("DRAFT"));
        reviewer.get(file + "/original").expectProblem(403);

        author.post(article + "/approve").expectProblem(403, "self-approval");
        assertThat(reviewer.post(article + "/approve").expect(200).text("/reviewer/email"))
                .isEqualTo(reviewer.email());
        galley.anonymous().get(file + "/content").expectProblem(404);

        editor.post(article + "/publish").expect(200);
        byte[] published =
                galley.anonymous().getWhenReady(file + "/content").expect(200).bytes();
        assertThat(Pdfs.pageTexts(published))
                .hasSize(3)
                .allMatch(page -> page.contains("Published") && !page.contains("APPROVED"));
        galley.mailbox().await(author.email(), title, "published");
        List<CloudEvent> events = eventsOf(galley, id);
        assertThat(events)
                .extracting(event -> event.version() + " " + event.type())
                .containsExactly(
                        "1 dev.galley.article.drafted",
                        "2 dev.galley.article.edited",
                        "3 dev.galley.article.submitted",
                        "4 dev.galley.article.approved",
                        "5 dev.galley.article.published");
        assertThat(events).noneMatch(event -> event.value().contains("secret amount"));
        assertThat(author.get(file + "/original").expect(200).bytes()).isEqualTo(original);

        editor.post(article + "/unpublish").expect(200);
        galley.mailbox().await(author.email(), title, "unpublished");
        assertThat(galley.mailbox().to(reviewer.email()))
                .filteredOn(mail -> mail.subject().contains(title))
                .hasSize(1);
        galley.anonymous().get(file + "/content").expectProblem(404);
    }

    private static List<CloudEvent> eventsOf(Galley galley, String id) {
        try (Topic topic = galley.topic("galley.articles.v1")) {
            return topic.await(id, "dev.galley.article.published").stream()
                    .distinct()
                    .toList();
        }
    }
}
