package dev.galley.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.Recipient;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import dev.galley.testing.Eventually;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import dev.galley.testing.events.CloudEvent;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SystemTest
class EmbargoIT {

    private final Galley galley;
    private final Team team;

    EmbargoIT(Galley galley) {
        this.galley = galley;
        this.team = Team.of(galley);
    }

    @Test
    void nothingShowsUnderEmbargoAndThePublishedCopyIsAskedForAhead() {
        ArticleWithFile article = team.articleWithFile("scheduled");
        Client anyone = galley.anonymous();

        Stream.of(article.path(), article.path() + "/files", article.filePath(), article.filePath() + "/content")
                .forEach(path -> anyone.get(path).expectProblem(404));
        assertThat(anyone.get("/articles?status=scheduled").expect(200).items()).isEmpty();
        assertThat(Pdfs.pageTexts(team.reviewer()
                        .getWhenReady(article.filePath() + "/content")
                        .expect(200)
                        .bytes()))
                .allMatch(page -> page.contains("EMBARGOED until"));
        try (Topic marks = galley.topic("galley.marks.v1")) {
            Eventually.eventually("the published copy is made")
                    .until(() -> marks.withKey(article.fileId()).stream()
                            .anyMatch(result ->
                                    result.data().path("status").asText().equals("published")));
        }
    }

    @Test
    void anArticleGoesPublicOnceAtItsTimeAndNotBefore() {
        ArticleWithFile article = team.articleWithFile("scheduled");
        Instant time = Instant.now().plusSeconds(3).truncatedTo(ChronoUnit.MILLIS);
        team.editor()
                .post(article.path() + "/publish", Map.of("publicationDate", time.toString()))
                .expect(200);

        Eventually.eventually("it is public")
                .until(() -> galley.anonymous().get(article.path()).status() == 200);

        assertThat(Instant.now()).isAfterOrEqualTo(time);
        assertThat(Pdfs.pageTexts(galley.anonymous()
                        .getWhenReady(article.filePath() + "/content")
                        .expect(200)
                        .bytes()))
                .allMatch(page -> page.contains("Published"));
        team.editor().post(article.path() + "/unpublish").expect(200);
        try (Topic topic = galley.topic("galley.articles.v1")) {
            assertThat(topic.await(article.id(), "dev.galley.article.unpublished"))
                    .extracting(CloudEvent::type)
                    .containsOnlyOnce("dev.galley.article.published");
        }
    }

    @Test
    void aCopyIsMadeAnewOnlyWhenTheEmbargoIsSetOrMoved() {
        ArticleWithFile article = team.articleWithFile("reviewed");
        Recipient recipient = Recipient.named("Ada Example");
        Recipient.addAll(team, article, recipient);
        assertThat(Pdfs.pageTexts(
                        recipient.downloadCopy(galley, article).expect(200).bytes()))
                .allMatch(page -> page.contains("APPROVED"));

        for (String year : List.of("2998", "2999")) {
            team.editor()
                    .post(article.path() + "/publish", Map.of("publicationDate", year + "-03-01T09:30:00Z"))
                    .expect(200);

            assertThat(Pdfs.pageTexts(
                            recipient.downloadCopy(galley, article).expect(200).bytes()))
                    .allMatch(page -> page.contains("EMBARGOED") && page.contains(year));
            assertThat(Recipient.linkIn(galley.mailbox()
                            .await(recipient.email(), mail -> mail.text().contains(year))))
                    .isEqualTo(recipient.awaitLink(galley));
        }
        assertThat(galley.anonymous().get(recipient.awaitLink(galley)).body())
                .contains("Embargoed until", "1 March 2999, 09:30 UTC");
        byte[] embargoed = recipient.downloadCopy(galley, article).bytes();
        team.editor().post(article.path() + "/publish").expect(200);

        assertThat(galley.anonymous()
                        .get(recipient.awaitLink(galley) + article.filePath())
                        .expect(200)
                        .bytes())
                .isEqualTo(embargoed);
        assertThat(recipient.countInvitations(galley)).isEqualTo(3);
    }

    @Test
    void aRetractionKeepsANoticeMarksTheFilesAndEndsTheLinks() {
        ArticleWithFile article = team.articleWithFile("published");
        Recipient recipient = Recipient.named("Ada Example");
        Recipient.addAll(team, article, recipient);
        String link = recipient.awaitLink(galley);

        team.editor().post(article.path() + "/retract").expectProblem(422, "comment");
        team.editor()
                .post(article.path() + "/retract", Map.of("comment", "Table 2 was wrong"))
                .expect(200);

        assertThat(galley.anonymous().get(article.path()).expect(200).text("/retraction/reason"))
                .isEqualTo("Table 2 was wrong");
        assertThat(Pdfs.pageTexts(galley.anonymous()
                        .getWhenReady(article.filePath() + "/content")
                        .expect(200)
                        .bytes()))
                .allMatch(page -> page.contains("RETRACTED"));
        galley.anonymous().get(link).expectProblem(410);
        galley.mailbox().await(recipient.email(), mail -> mail.text().contains("Table 2 was wrong"));
    }

    @ParameterizedTest
    @CsvSource({"scheduled, withdraw", "published, unpublish"})
    void takingAnArticleBackEndsItsLinksForGood(String state, String action) {
        ArticleWithFile article = team.articleWithFile(state);
        Recipient recipient = Recipient.named("Ada Example");
        String first = Recipient.addAll(team, article, recipient).text("/items/0/id");
        String link = recipient.awaitLink(galley);

        team.editor().post(article.path() + "/" + action).expect(200);
        team.advance(article.path(), "reviewed");

        assertThat(Recipient.addAll(team, article, recipient).text("/items/0/id"))
                .isNotEqualTo(first);
        Mail second =
                galley.mailbox().await(recipient.email(), mail -> !mail.links().contains(link));
        galley.anonymous().get(Recipient.linkIn(second) + article.filePath()).expect(200);
        galley.anonymous().get(link).expectProblem(410);
        galley.anonymous().get(link + article.filePath()).expectProblem(410);
    }
}
