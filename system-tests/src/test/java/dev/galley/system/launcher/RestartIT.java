package dev.galley.system.launcher;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Distribution;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Launcher;
import dev.galley.system.harness.SampleArticle;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.User;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills, stops and restarts the shared Galley, with all that the other tests have left in it, so it runs last. The
 * restarts use the distribution's archive, which tests that too.
 */
@SystemTest
@Order(Integer.MAX_VALUE)
@TestMethodOrder(OrderAnnotation.class)
class RestartIT {

    private static Path script;

    private final Galley galley;
    private final Team team;

    RestartIT(Galley galley) {
        this.galley = galley;
        this.team = Team.of(galley);
    }

    @BeforeAll
    static void unpackTheArchive(@TempDir Path folder) throws IOException {
        // The archive has only the embedded servers.
        script = Launcher.SERVERS.equals("embedded") ? Distribution.unpackIn(folder) : Launcher.SCRIPT;
    }

    @Test
    @Order(1)
    void killingTheServersAndTheLauncherLeavesNoProcessAndLosesNothing() {
        SampleArticle article = SampleArticle.newDraft(galley);
        String file = publishWithFile(article);
        List<Object> before = snapshotOf(article, file);
        String embargoed = articleWithABriefEmbargo();

        killEverything();
        galley.restartWith(script);

        assertThat(galley.launcher().output()).endsWith("Galley is ready at " + galley.url());
        assertThat(snapshotOf(article, file)).isEqualTo(before);
        awaitPublicationOf(embargoed);
    }

    @Test
    @Order(2)
    void marksAndMailGoOn() {
        SampleArticle article = SampleArticle.newDraft(galley);
        String file = article.attach();

        article.perform(article.author(), "submit");

        assertThat(article.markedPagesOf(file)).allMatch(page -> page.contains("IN REVIEW"));
        article.awaitMail(article.reviewer().email(), "Review requested");
    }

    @Test
    @Order(3)
    void theSecondDemoAddedNothing() {
        assertThat(team.editor().get("/articles?author=author").expect(200).items())
                .hasSize(2);
    }

    @Test
    @Order(4)
    void sigtermStopsEverythingAndTheNextStartLosesNothingAndRepeatsNoMail() {
        SampleArticle article = SampleArticle.newDraft(galley);
        String file = publishWithFile(article);
        List<Object> before = snapshotOf(article, file);
        awaitAllMailUpTo(article, "Published");
        String embargoed = articleWithABriefEmbargo();
        List<ProcessHandle> programs = galley.launcher().process().children().toList();

        galley.launcher().close();

        assertThat(programs).hasSize(7).noneMatch(ProcessHandle::isAlive);
        assertThat(galley.data().resolve("pids")).isEmptyDirectory();

        galley.restartWith(script);

        assertThat(snapshotOf(article, file)).isEqualTo(before);
        awaitPublicationOf(embargoed);
        // An article's events are handled in order, so any repeat is queued before the mail about this step.
        article.perform(article.editor(), "unpublish");
        awaitAllMailUpTo(article, "Unpublished");
        assertThat(article.mailSubjectsTo(article.reviewer().email())).containsExactly("Review requested");
        assertThat(article.mailSubjectsTo(article.author().email()))
                .containsExactlyInAnyOrder("Approved", "Published", "Unpublished");
    }

    /** Returns the file's id. */
    private static String publishWithFile(SampleArticle article) {
        String file = article.attach();
        article.submitAndApprove();
        article.perform(article.editor(), "publish");
        return file;
    }

    /** The embargo ends while Galley is down. */
    private String articleWithABriefEmbargo() {
        String article = team.articleIn("reviewed");
        team.editor()
                .post(
                        article + "/publish",
                        Map.of("publicationDate", Instant.now().plusSeconds(8).toString()))
                .expect(200);
        return article;
    }

    private void awaitPublicationOf(String embargoed) {
        eventually("an embargo that ended meanwhile is lifted")
                .until(() -> galley.anonymous().get(embargoed).status() == 200);
    }

    private void awaitAllMailUpTo(SampleArticle article, String lastSubject) {
        article.awaitMail(article.author().email(), lastSubject);
        for (User user : List.of(article.author(), article.reviewer())) {
            String waiting = "/deliveries?state=waiting&articleId=" + article.id() + "&recipient=" + user.email();
            eventually("no mail waits for " + user)
                    .until(() -> team.editor().get(waiting).expect(200).items().isEmpty());
        }
    }

    /** The marked file, the original, the article and its events. */
    private List<Object> snapshotOf(SampleArticle article, String file) {
        try (Topic topic = galley.topic("galley.articles.v1")) {
            return List.of(
                    ByteBuffer.wrap(galley.anonymous()
                            .getWhenReady("/files/" + file + "/content")
                            .expect(200)
                            .bytes()),
                    ByteBuffer.wrap(team.author()
                            .get("/files/" + file + "/original")
                            .expect(200)
                            .bytes()),
                    team.author().get("/articles/" + article.id()).expect(200).json(),
                    topic.await(article.id(), "dev.galley.article.published").stream()
                            .distinct()
                            .toList());
        }
    }

    private void killEverything() {
        List<ProcessHandle> everything =
                galley.launcher().process().descendants().toList();
        List.of("kafka", "postgres", "s3")
                .forEach(server -> galley.process(server).destroyForcibly());
        galley.launcher().process().destroyForcibly();
        // An orphan that nobody reaps, as happens in containers, counts as alive but has no command line.
        eventually("every process has ended")
                .until(() -> everything.stream()
                        .allMatch(process -> process.info().commandLine().isEmpty()));
    }
}
