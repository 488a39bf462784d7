package dev.galley.system.compatibility;

import static dev.galley.system.compatibility.Fixture.FAR_FUTURE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.compatibility.Fixture.Account;
import dev.galley.system.compatibility.Fixture.Answer;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Topic;
import dev.galley.testing.Json;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Starts the present build on what each release stored, which runs every migration since. The tests that compare with
 * the release's own results come first, as the later ones send mail and change articles.
 */
@ParameterizedClass(name = "from {0}")
@MethodSource("dev.galley.system.compatibility.GalleyRelease#all")
@TestMethodOrder(OrderAnnotation.class)
class UpgradeIT {

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    static Path dataFolders;

    private static Galley galley;

    private final GalleyRelease galleyRelease;
    private final Fixture fixture;

    UpgradeIT(GalleyRelease galleyRelease) throws IOException {
        this.galleyRelease = galleyRelease;
        this.fixture = galleyRelease.readJson(Fixture.FILE, Fixture.class);
    }

    @BeforeParameterizedClassInvocation
    static void upgrade(GalleyRelease galleyRelease) throws Exception {
        Path data = dataFolders.resolve(galleyRelease.toString());
        var stored = new StoredData(galleyRelease);
        stored.restoreTo(data);
        galley = FixtureSystem.start(data, galleyRelease.readJson(Fixture.TEMPLATES, MailTemplates.class));
        stored.publishUnreadEvents(galley);
        BacklogWaiter.awaitEmpty(galley);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        if (galley != null) {
            galley.close();
        }
    }

    @Test
    @Order(1)
    void waitingMailAndUnreadEventsAreMailedOnceWithTheReleasedTemplateValues() throws IOException {
        List<TemplateMail> expected = List.of(galleyRelease.readJson(Fixture.MAIL, TemplateMail[].class));
        List<TemplateMail> arrived = galley.mailbox().all().stream()
                .map(mail -> TemplateMail.of(galley, mail))
                .toList();

        assertThat(arrived)
                .map(TemplateMail::summary)
                .containsExactlyInAnyOrderElementsOf(
                        expected.stream().map(TemplateMail::summary).toList());
        Map<String, TemplateMail> bySummary =
                arrived.stream().collect(Collectors.toMap(TemplateMail::summary, mail -> mail));
        assertThat(expected)
                .allSatisfy(mail ->
                        assertThat(bySummary.get(mail.summary()).values()).containsAllEntriesOf(mail.values()));
    }

    @Test
    @Order(2)
    void whatWasStoredIsAnsweredAsTheReleaseAnsweredIt() throws IOException {
        var released = new Facts();
        var present = new Facts();
        for (Answer answer : galleyRelease.readJson(Fixture.ANSWERS, Answer[].class)) {
            JsonFacts.describeValues(released, answer.path(), answer.body());
            JsonFacts.describeValues(
                    present,
                    answer.path(),
                    galley.admin().get(answer.path()).expect(200).json());
        }

        assertThat(present.breakingChangesSince(released)).isEmpty();
    }

    @Test
    @Order(3)
    void marksThatWereUnderWayAreFinishedAndNoEventIsSetAside() throws IOException {
        assertThat(galleyRelease.readJson(Fixture.MARKS, String[].class))
                .isNotEmpty()
                .allSatisfy(file -> {
                    assertThat(as(fixture.author()).get("/files/" + file).text("/marking/status"))
                            .isEqualTo("ready");
                    assertMarked("/files/" + file, "DRAFT");
                });
        try (Topic deadLetters = galley.topic("galley.dead-letters.v1")) {
            assertThat(deadLetters.all()).isEmpty();
        }
    }

    @Test
    @Order(4)
    void aRecipientsLinkGivesTheSameCopyAndARevokedOneStaysEnded() throws IOException {
        String link = fixture.links().recipient();

        assertThat(galley.anonymous().get(link).expect(200).body()).contains("Prices, scheduled");
        assertThat(galley.anonymous()
                        .get(link + article("scheduled").filePath())
                        .expect(200)
                        .bytes())
                .isEqualTo(Files.readAllBytes(galleyRelease.file(Fixture.COPY)));
        galley.anonymous().get(fixture.links().revokedRecipient()).expect(410);
    }

    @Test
    @Order(5)
    void aCopyThatWasSentTracesToItsRecipient() {
        Response trace = as(fixture.editor())
                .upload("/traces", galleyRelease.file(Fixture.COPY))
                .expect(200);

        assertThat(trace.text("/matches/0/recipient/email")).isEqualTo(Fixture.RECIPIENT);
        assertThat(trace.text("/matches/0/fileId"))
                .isEqualTo(article("scheduled").fileId());
    }

    @Test
    @Order(6)
    void anInvitationAndAPasswordStillSignIn() {
        String password = "chosen after the upgrade";

        new ScriptlessBrowser(galley)
                .post(fixture.links().invitation(), Map.of("password", password, "repeated", password))
                .expect(303);

        new ScriptlessBrowser(galley).signIn("new-colleague", password).expect(303);
        new ScriptlessBrowser(galley)
                .signIn(fixture.editor().username(), Fixture.PASSWORD)
                .expect(303);
        galley.withToken(fixture.revokedToken()).get("/me").expect(401);
    }

    @Test
    @Order(7)
    void anUnsubscribeLinkWorksAndPreferencesAreKept() {
        galley.anonymous().post(fixture.links().unsubscribe()).expect(200);

        assertThat(as(fixture.reviewer()).get("/me/preferences").text("/kinds/review-requested"))
                .isEqualTo("off");
        assertThat(as(fixture.editor()).get("/me/preferences").text("/kinds/published"))
                .isEqualTo("off");
    }

    @Test
    @Order(8)
    void aRepeatedRequestGetsTheAnswerThatTheReleaseGave() {
        Response repeat = as(fixture.author())
                .with("Idempotency-Key", Fixture.IDEMPOTENCY_KEY)
                .post("/articles", Fixture.IDEMPOTENT_DRAFT);

        assertThat(repeat.expect(201).id()).isEqualTo(fixture.repeatedRequest());
    }

    @Test
    @Order(9)
    void eachArticleKeepsItsMarkAndGoesOneStepOn() {
        assertStep("draft", "DRAFT", fixture.author(), "submit", Map.of(), "review", "IN REVIEW");
        assertStep("review", "IN REVIEW", fixture.reviewer(), "approve", Map.of(), "reviewed", "APPROVED");
        assertStep(
                "reviewed",
                "APPROVED",
                fixture.editor(),
                "publish",
                Map.of("publicationDate", FAR_FUTURE),
                "scheduled",
                "EMBARGOED");
        assertStep("scheduled", "EMBARGOED", fixture.editor(), "publish", Map.of(), "published", "Published");
        assertStep(
                "published",
                "Published",
                fixture.editor(),
                "retract",
                Map.of("comment", "Wrong"),
                "retracted",
                "RETRACTED");
    }

    @Test
    @Order(10)
    void aRetractedArticleStaysRetractedAndTakesAComment() {
        ArticleWithFile retracted = article("retracted");

        assertMarked(retracted.filePath(), "RETRACTED");
        as(fixture.editor()).post(retracted.path() + "/publish").expectProblem(409, "wrong-state");
        as(fixture.editor())
                .post(retracted.path() + "/comments", Map.of("comment", "Noted"))
                .expect(201);
    }

    @Test
    @Order(11)
    void anExportedHistoryVerifiesAndTheLongerOneContinuesIt(@TempDir Path folder) throws IOException {
        String releasedHead =
                Json.parse(galleyRelease.read(Fixture.HISTORY)).required("head").asText();
        Response longer = as(fixture.editor())
                .get(article("scheduled").path() + "/history/export")
                .expect(200);
        Path export = Files.write(folder.resolve("history.json"), longer.bytes());

        assertThat(longer.text("/head")).isNotEqualTo(releasedHead);
        assertThat(GalleyScript.run(
                        "verify", galleyRelease.file(Fixture.HISTORY).toString()))
                .contains("intact");
        assertThat(GalleyScript.run("verify", "--head", releasedHead, export.toString()))
                .contains("intact");
    }

    private void assertStep(
            String state,
            String mark,
            Account actor,
            String action,
            Map<String, String> body,
            String nextState,
            String nextMark) {
        ArticleWithFile work = article(state);
        assertMarked(work.filePath(), mark);

        Response changed = as(actor).post(work.path() + "/" + action, body).expect(200);

        assertThat(changed.text("/status")).isEqualTo(nextState);
        assertMarked(work.filePath(), nextMark);
    }

    private void assertMarked(String file, String mark) {
        byte[] pdf =
                as(fixture.author()).getWhenReady(file + "/content").expect(200).bytes();
        assertThat(Pdfs.pageTexts(pdf)).singleElement().asString().contains("Page 1", mark);
    }

    private ArticleWithFile article(String state) {
        return fixture.articles().get(state);
    }

    private static Client as(Account account) {
        return galley.withToken(account.token());
    }
}
