package dev.galley.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Client;
import dev.galley.system.harness.CloudEvent;
import dev.galley.system.harness.Eventually;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.Pdfs;
import dev.galley.system.harness.Reader;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Team;
import dev.galley.system.harness.Topic;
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
        Team.Work work = team.work("scheduled");
        Client anyone = galley.anonymous();

        Stream.of(work.path(), work.path() + "/files", work.file(), work.file() + "/content")
                .forEach(path -> anyone.get(path).expectProblem(404));
        assertThat(anyone.get("/articles?status=scheduled").expect(200).items()).isEmpty();
        assertThat(Pdfs.pageTexts(team.reviewer()
                        .getWhenReady(work.file() + "/content")
                        .expect(200)
                        .bytes()))
                .allMatch(page -> page.contains("EMBARGOED until"));
        try (Topic marks = galley.topic("galley.marks.v1")) {
            Eventually.eventually("the published copy is made")
                    .until(() -> marks.withKey(work.fileId()).stream()
                            .anyMatch(result ->
                                    result.data().path("status").asText().equals("published")));
        }
    }

    @Test
    void anArticleGoesPublicOnceAtItsTimeAndNotBefore() {
        Team.Work work = team.work("scheduled");
        Instant time = Instant.now().plusSeconds(3).truncatedTo(ChronoUnit.MILLIS);
        team.editor()
                .post(work.path() + "/publish", Map.of("publicationDate", time.toString()))
                .expect(200);

        Eventually.eventually("it is public")
                .until(() -> galley.anonymous().get(work.path()).status() == 200);

        assertThat(Instant.now()).isAfterOrEqualTo(time);
        assertThat(Pdfs.pageTexts(galley.anonymous()
                        .getWhenReady(work.file() + "/content")
                        .expect(200)
                        .bytes()))
                .allMatch(page -> page.contains("Published"));
        team.editor().post(work.path() + "/unpublish").expect(200);
        try (Topic topic = galley.topic("galley.articles.v1")) {
            assertThat(topic.await(work.id(), "dev.galley.article.unpublished"))
                    .extracting(CloudEvent::type)
                    .containsOnlyOnce("dev.galley.article.published");
        }
    }

    @Test
    void aCopyIsMadeAnewOnlyWhenTheEmbargoIsSetOrMoved() {
        Team.Work work = team.work("reviewed");
        Reader reader = Reader.named("Ada Example");
        Reader.addAll(team, work, reader);
        assertThat(Pdfs.pageTexts(reader.copy(galley, work).expect(200).bytes()))
                .allMatch(page -> page.contains("APPROVED"));

        for (String year : List.of("2998", "2999")) {
            team.editor()
                    .post(work.path() + "/publish", Map.of("publicationDate", year + "-03-01T09:30:00Z"))
                    .expect(200);

            assertThat(Pdfs.pageTexts(reader.copy(galley, work).expect(200).bytes()))
                    .allMatch(page -> page.contains("EMBARGOED") && page.contains(year));
            assertThat(Reader.linkIn(galley.mailbox()
                            .await(reader.email(), mail -> mail.text().contains(year))))
                    .isEqualTo(reader.link(galley));
        }
        assertThat(galley.anonymous().get(reader.link(galley)).body())
                .contains("Embargoed until", "1 March 2999, 09:30 UTC");
        byte[] embargoed = reader.copy(galley, work).bytes();
        team.editor().post(work.path() + "/publish").expect(200);

        assertThat(galley.anonymous()
                        .get(reader.link(galley) + work.file())
                        .expect(200)
                        .bytes())
                .isEqualTo(embargoed);
        assertThat(reader.invitations(galley)).isEqualTo(3);
    }

    @Test
    void aRetractionKeepsANoticeMarksTheFilesAndEndsTheLinks() {
        Team.Work work = team.work("published");
        Reader reader = Reader.named("Ada Example");
        Reader.addAll(team, work, reader);
        String link = reader.link(galley);

        team.editor().post(work.path() + "/retract").expectProblem(422, "comment");
        team.editor()
                .post(work.path() + "/retract", Map.of("comment", "Table 2 was wrong"))
                .expect(200);

        assertThat(galley.anonymous().get(work.path()).expect(200).text("/retraction/reason"))
                .isEqualTo("Table 2 was wrong");
        assertThat(Pdfs.pageTexts(galley.anonymous()
                        .getWhenReady(work.file() + "/content")
                        .expect(200)
                        .bytes()))
                .allMatch(page -> page.contains("RETRACTED"));
        galley.anonymous().get(link).expectProblem(410);
        galley.mailbox().await(reader.email(), mail -> mail.text().contains("Table 2 was wrong"));
    }

    @ParameterizedTest
    @CsvSource({"scheduled, withdraw", "published, unpublish"})
    void takingAnArticleBackEndsItsLinksForGood(String state, String action) {
        Team.Work work = team.work(state);
        Reader reader = Reader.named("Ada Example");
        String first = Reader.addAll(team, work, reader).text("/items/0/id");
        String link = reader.link(galley);

        team.editor().post(work.path() + "/" + action).expect(200);
        team.advance(work.path(), "reviewed");

        assertThat(Reader.addAll(team, work, reader).text("/items/0/id")).isNotEqualTo(first);
        Mail second =
                galley.mailbox().await(reader.email(), mail -> !mail.links().contains(link));
        galley.anonymous().get(Reader.linkIn(second) + work.file()).expect(200);
        galley.anonymous().get(link).expectProblem(410);
        galley.anonymous().get(link + work.file()).expectProblem(410);
    }
}
