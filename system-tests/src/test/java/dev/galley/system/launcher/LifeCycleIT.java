package dev.galley.system.launcher;

import static dev.galley.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.galley.system.harness.CloudEvent;
import dev.galley.system.harness.Distribution;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Launcher;
import dev.galley.system.harness.Pdfs;
import dev.galley.system.harness.Topic;
import dev.galley.system.signin.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The life of one data folder, under the unpacked archive. The steps share it and run in order, because each start is costly. */
@TestMethodOrder(OrderAnnotation.class)
class LifeCycleIT {

    private static Galley galley;

    @BeforeAll
    static void startTheDemo(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path data, @TempDir Path elsewhere)
            throws IOException {
        Files.writeString(data.resolve("galley.properties"), """
                galley.mail.from=desk@example.org
                galley.mail.watch=overruled@example.org
                """);
        galley = Galley.startWith(Distribution.unpackIn(elsewhere), data, "--demo");
    }

    @AfterAll
    static void stop() {
        galley.close();
    }

    @Test
    @Order(1)
    void theDemoPublishesAnArticleWithAMarkedPdf() throws IOException {
        assertThat(galley.anonymous().get(article()).expect(200).text("/status"))
                .isEqualTo("published");
        assertThat(Pdfs.pageTexts(publishedPdf())).hasSize(2).allMatch(page -> page.contains("Published "));
        assertThat(Pdfs.pageTexts(Files.readAllBytes(galley.data().resolve("demo/2-in-review.pdf"))))
                .allMatch(page -> page.contains("IN REVIEW"));
        assertThat(galley.launcher().output())
                .anyMatch(line -> line.endsWith("/published/" + galley.read("demo/article-id")))
                .endsWith("Galley is ready at " + galley.url());
    }

    @Test
    @Order(1)
    void theDemoPrintsAWorkingPasswordForEachRole() {
        assertThat(List.of("author", "reviewer", "editor", "admin")).allSatisfy(role -> {
            String[] printed = galley.launcher().output().stream()
                    .map(line -> line.strip().split(" +", -1))
                    .filter(words -> words.length == 2 && words[0].equals(role))
                    .findFirst()
                    .orElseThrow();
            new Browser(galley).signIn(role, printed[1]).expect(303);
        });
    }

    @Test
    @Order(2)
    void theSettingsFileOverrulesDefaultsAndTheEnvironmentOverrulesTheFile() {
        assertThat(galley.mailbox()
                        .await("reviewer@example.org", "Quarterly figures")
                        .header("From"))
                .contains("desk@example.org");
        galley.mailbox().await(Galley.WATCH_ADDRESS, "Quarterly figures");
        assertThat(galley.mailbox().to("overruled@example.org")).isEmpty();
    }

    @Test
    @Order(3)
    void killingTheServersAndTheLauncherLeavesNoProcessAndLosesNothing() {
        byte[] pdf = publishedPdf();
        String firstEvent = firstEventOfTheArticle().id();
        List<ProcessHandle> everything =
                galley.launcher().process().descendants().toList();

        List.of("kafka", "postgres", "s3")
                .forEach(server -> galley.process(server).destroyForcibly());
        galley.launcher().process().destroyForcibly();
        awaitTheEndOf(everything);
        galley.restart();

        assertThat(publishedPdf()).isEqualTo(pdf);
        assertThat(firstEventOfTheArticle().id()).isEqualTo(firstEvent);
    }

    @Test
    @Order(4)
    void aSecondDemoAddsNothing() {
        assertThat(galley.withToken(galley.read("demo/editor-token"))
                        .get("/articles")
                        .expect(200)
                        .items())
                .hasSize(2);
    }

    @Test
    @Order(5)
    void sigtermStopsEverything() {
        List<ProcessHandle> programs = galley.launcher().process().children().toList();

        galley.launcher().close();

        assertThat(programs).hasSize(7).noneMatch(ProcessHandle::isAlive);
        assertThat(galley.data().resolve("pids")).isEmptyDirectory();
    }

    @Test
    @Order(6)
    void aBadSettingEndsTheLaunchWithItsNameAndTheLog() {
        try (Launcher launcher = Launcher.up(galley.data(), Launcher.freePort(), Map.of("GALLEY_SMTP_PORT", "many"))) {
            assertThat(launcher.awaitExit()).isEqualTo(1);
            assertThat(launcher.output())
                    .last(STRING)
                    .contains(
                            "notification-service did not start", "galley.smtp.port", "logs/notification-service.log");
        }
        assertThat(galley.data().resolve("pids")).isEmptyDirectory();
    }

    private static String article() {
        return "/articles/" + galley.read("demo/article-id");
    }

    private static byte[] publishedPdf() {
        return galley.anonymous()
                .get("/files/" + galley.read("demo/file-id") + "/content")
                .expect(200)
                .bytes();
    }

    private static CloudEvent firstEventOfTheArticle() {
        try (Topic topic = galley.topic("galley.articles.v1")) {
            return topic.await(galley.read("demo/article-id"), "dev.galley.article.published")
                    .get(0);
        }
    }

    /** An orphan that nobody reaps, as happens in containers, counts as alive but has no command line. */
    private static void awaitTheEndOf(List<ProcessHandle> processes) {
        eventually("every process has ended")
                .until(() -> processes.stream()
                        .allMatch(process -> process.info().commandLine().isEmpty()));
    }
}
