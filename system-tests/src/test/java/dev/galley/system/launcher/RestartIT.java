package dev.galley.system.launcher;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.galley.system.harness.Distribution;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Launcher;
import dev.galley.system.harness.SampleArticle;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import dev.galley.testing.Ports;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The end of the run's Galley, with all that the other tests have left in it. Its second start is from the archive. */
@SystemTest
@Order(Integer.MAX_VALUE)
@TestMethodOrder(OrderAnnotation.class)
class RestartIT {
    @TempDir
    static Path elsewhere;

    private final Galley galley;
    private final Team team;

    RestartIT(Galley galley) {
        this.galley = galley;
        this.team = Team.of(galley);
    }

    @Test
    @Order(1)
    void killingTheServersAndTheLauncherLeavesNoProcessAndLosesNothing() throws IOException {
        // The archive has only the embedded servers.
        Path script = Launcher.SERVERS.equals("embedded") ? Distribution.unpackIn(elsewhere) : Launcher.SCRIPT;
        ArticleWithFile withFile = team.articleWithFile("published");
        List<Object> before = snapshotOf(withFile);
        String embargoed = team.articleIn("scheduled");
        team.editor()
                .post(
                        embargoed + "/publish",
                        Map.of("publicationDate", Instant.now().plusSeconds(8).toString()))
                .expect(200);

        killEverything();
        galley.restartWith(script);

        assertThat(galley.launcher().output()).endsWith("Galley is ready at " + galley.url());
        assertThat(snapshotOf(withFile)).isEqualTo(before);
        eventually("an embargo that ended meanwhile is lifted")
                .until(() -> galley.anonymous().get(embargoed).status() == 200);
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
    void sigtermStopsEverything() {
        List<ProcessHandle> programs = galley.launcher().process().children().toList();

        galley.launcher().close();

        assertThat(programs).hasSize(7).noneMatch(ProcessHandle::isAlive);
        assertThat(galley.data().resolve("pids")).isEmptyDirectory();
    }

    @Test
    @Order(5)
    void aBadSettingEndsTheLaunchWithItsNameAndTheLog() {
        galley.launcher().close();

        try (Launcher launcher = Launcher.up(galley.data(), Ports.next(), Map.of("GALLEY_SMTP_PORT", "many"))) {
            assertThat(launcher.awaitExit()).isEqualTo(1);
            assertThat(launcher.output())
                    .last(STRING)
                    .contains(
                            "notification-service did not start", "galley.smtp.port", "logs/notification-service.log");
        }
        assertThat(galley.data().resolve("pids")).isEmptyDirectory();
    }

    /** The article, its two files and its events. */
    private List<Object> snapshotOf(ArticleWithFile withFile) {
        try (Topic topic = galley.topic("galley.articles.v1")) {
            return List.of(
                    ByteBuffer.wrap(galley.anonymous()
                            .getWhenReady(withFile.filePath() + "/content")
                            .expect(200)
                            .bytes()),
                    ByteBuffer.wrap(team.author()
                            .get(withFile.filePath() + "/original")
                            .expect(200)
                            .bytes()),
                    team.author().get(withFile.path()).expect(200).json(),
                    topic.await(withFile.id(), "dev.galley.article.published").stream()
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
