package dev.galley.system.compatibility;

import dev.galley.system.compatibility.Fixture.Answer;
import dev.galley.system.compatibility.StoredData.UnreadEvent;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.ProcessSuspender;
import dev.galley.system.harness.ServiceDatabase;
import dev.galley.system.harness.Topic;
import dev.galley.testing.Checkout;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * Writes a release's folder. The script {@code releases/record} runs it with {@code galley.checkout} set to a checkout of
 * the release, so that everything in the folder comes from that build.
 *
 * <p>The system is held up from its far end backwards: the mail server, then the consumers, then Kafka. Work piles up in
 * front of each, and is saved. Then the release goes on, and what it does is saved as what a later build must do.
 */
class ReleaseRecorder {

    private static final String MARKS = "galley.marks.v1";
    private static final List<String> TOPICS = List.of(
            "galley.articles.v1",
            "galley.users.v1",
            "galley.files.v1",
            MARKS,
            "galley.recipients.v1",
            "galley.copy-orders.v1",
            "galley.copies.v1");

    private final GalleyRelease galleyRelease = new GalleyRelease(Path.of(System.getProperty("galley.release")));
    private Galley galley;
    private FixtureScenario scenario;

    @Test
    void theReleaseIsRecorded(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path data) throws Exception {
        var templates = MailTemplates.of(ReleasedInterface.TEMPLATES, Checkout.ROOT.resolve("docs/mail.md"));
        galleyRelease.writeJson(Fixture.TEMPLATES, templates);
        StoredData.writeSecrets(data);
        try (Galley started = FixtureSystem.start(data, templates)) {
            galley = started;
            scenario = new FixtureScenario(galley);
            Fixture fixture = scenario.doFinishedWork();
            galleyRelease.writeJson(Fixture.FILE, fixture);
            saveDownloads(fixture);
            BacklogWaiter.awaitEmpty(galley);
            List<Mail> sentBefore = galley.mailbox().all();

            whileSuspended(this::holdUpMail, "smtp");
            galleyRelease.writeJson(Fixture.MARKS, scenario.pendingMarks());

            BacklogWaiter.awaitEmpty(galley);
            saveMailExcept(sentBefore);
            saveAnswers(fixture);
            for (ReleasedInterface releasedInterface : ReleasedInterface.values()) {
                galleyRelease.write(
                        releasedInterface.fileName(),
                        releasedInterface.describe(galley).toString());
            }
        }
    }

    private void saveDownloads(Fixture fixture) throws IOException {
        ArticleWithFile scheduled = fixture.articles().get("scheduled");
        Files.write(
                galleyRelease.file(Fixture.COPY),
                galley.anonymous()
                        .getWhenReady(fixture.links().recipient() + scheduled.filePath())
                        .expect(200)
                        .bytes());
        galleyRelease.write(
                Fixture.HISTORY,
                galley.admin()
                        .get(scheduled.path() + "/history/export")
                        .expect(200)
                        .body());
    }

    /** article-service must go on answering, so its consumer is held up by a lock on the file that it has news of. */
    private void holdUpMail() throws Exception {
        scenario.causeWaitingMail();
        BacklogWaiter.awaitEventsRead(galley, Galley.SERVICES);
        try (Connection connection = ServiceDatabase.articles(galley).connect();
                Statement sql = connection.createStatement();
                Topic marks = galley.topic(MARKS)) {
            connection.setAutoCommit(false);
            var file = new AtomicReference<String>();
            whileSuspended(
                    () -> {
                        file.set(scenario.uploadDraftFile("Mark completed in a topic"));
                        sql.execute("select from files where id = '" + file.get() + "' for update");
                    },
                    "watermark-service");
            var unreadMark = new UnreadEvent(
                    MARKS, marks.await(file.get(), "dev.galley.mark.completed").get(0));
            BacklogWaiter.awaitEventsRead(galley, List.of("watermark-service", "notification-service"));
            whileSuspended(() -> holdUpEvents(unreadMark), "watermark-service", "notification-service");
        }
    }

    private void holdUpEvents(UnreadEvent unreadMark) {
        List<UnreadEvent> read = allEvents();
        read.remove(unreadMark);
        scenario.causeUnreadEvents();
        BacklogWaiter.awaitEmptyOutbox(galley);
        List<UnreadEvent> unread = allEvents();
        unread.removeAll(read);
        whileSuspended(
                () -> {
                    scenario.causeOutboxEvents();
                    new StoredData(galleyRelease).save(galley, unread);
                },
                "kafka");
    }

    private List<UnreadEvent> allEvents() {
        List<UnreadEvent> events = new ArrayList<>();
        for (String name : TOPICS) {
            try (Topic topic = galley.topic(name)) {
                topic.all().forEach(event -> events.add(new UnreadEvent(name, event)));
            }
        }
        return events;
    }

    private void saveMailExcept(List<Mail> sentBefore) throws IOException {
        galleyRelease.writeJson(
                Fixture.MAIL,
                galley.mailbox().all().stream()
                        .filter(mail -> !sentBefore.contains(mail))
                        .map(mail -> TemplateMail.of(galley, mail))
                        .sorted(Comparator.comparing(TemplateMail::summary))
                        .toList());
    }

    private void saveAnswers(Fixture fixture) throws IOException {
        ArticleWithFile scheduled = fixture.articles().get("scheduled");
        ArticleWithFile published = fixture.articles().get("published");
        // The readers come first, because reading the published article adds to them.
        Stream<String> lists = Stream.of(
                published.path() + "/readers",
                published.path() + "/comments",
                published.path() + "/revisions",
                published.path() + "/diff?from=1",
                scheduled.path() + "/history",
                scheduled.path() + "/recipients",
                "/articles?q=prices&status=published",
                "/deliveries?articleId=" + scheduled.id(),
                "/users",
                "/users/" + fixture.author().username() + "/tokens",
                "/webhooks",
                "/dead-letters");
        Stream<String> articles =
                fixture.articles().values().stream().flatMap(work -> Stream.of(work.path(), work.filePath()));
        galleyRelease.writeJson(
                Fixture.ANSWERS,
                Stream.concat(lists, articles)
                        .map(path -> new Answer(
                                path, galley.admin().get(path).expect(200).json()))
                        .toList());
    }

    private void whileSuspended(Executable work, String... programs) {
        ProcessSuspender.whileSuspended(
                Stream.of(programs).map(galley::process).toList(), () -> Assertions.assertDoesNotThrow(work));
    }
}
