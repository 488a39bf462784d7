package dev.galley.system.operations;

import static dev.galley.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.system.harness.Client;
import dev.galley.system.harness.Form;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.Pdfs;
import dev.galley.system.harness.Team;
import dev.galley.system.harness.Team.Work;
import dev.galley.system.operations.Site.Service;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The life of one {@link Site}. The steps share it and run in order, because each start is costly. */
@TestMethodOrder(OrderAnnotation.class)
@ExtendWith(UntilAStepFails.class)
class ProductionIT {
    private static final String READER = "reader@example.org";

    private static Site site;
    private static Service articles;
    private static Service replica;
    private static Service marking;
    private static Service mailing;
    private static Team team;
    private static Work release;
    private static String link;
    private static String unsubscribe;
    private static Restoration restoration;

    @BeforeAll
    static void prepare(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) throws Exception {
        site = new Site(folder);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    @Order(1)
    void servicesThatStartBeforeTheirServersWaitAndThenMigrateOnce() throws Exception {
        startServices(Rotation.ACCEPTING_THE_NEW);
        replica = site.start("article-service-2", Rotation.USING_THE_NEW);
        site.services.forEach(service -> service.await("started"));
        assertThat(site.services).allMatch(service -> service.health("live") == 200);
        assertThat(List.of(articles, replica, mailing)).allMatch(service -> service.health("ready") == 503);
        site.galley.admin().get("/users").expectProblem(503, "unavailable");

        site.postgres.start();
        site.services.forEach(service -> service.await("ready"));
        Scrape withoutKafka = eventually("PostgreSQL is surveyed")
                .until(articles::scrape, scrape -> scrape.of("galley_dependency_up", "postgres") == 1);
        site.startOtherServers();

        assertThat(site.postgres.count("articles", "flyway_schema_history where version = '1'"))
                .isEqualTo(1);
        assertThat(site.galley.admin().get("/users").expect(200).items()).hasSize(1);

        assertThat(withoutKafka.of("galley_dependency_up", "kafka")).isZero();
        assertThat(withoutKafka.of("galley_dependency_up", "s3")).isZero();
        assertThat(withoutKafka.of("galley_outbox_events")).isPositive();
        assertThat(withoutKafka.of("galley_outbox_oldest_age_seconds")).isPositive();
        articles.program().await("all servers answer", () -> articles.scrape().of("galley_dependency_up") == 3);
    }

    @Test
    @Order(2)
    void theTopicsAreMadeThroughALoginThatKafkaChecks() throws Exception {
        try (Admin known = site.kafka.admin(SecuredKafka.PASSWORD);
                Admin stranger = site.kafka.admin("wrong")) {
            eventually("all topics are there")
                    .until(() -> known.listTopics().names().get().size() == 8);
            assertThatThrownBy(() -> stranger.listTopics().names().get())
                    .hasCauseInstanceOf(SaslAuthenticationException.class);
        }
    }

    @Test
    @Order(3)
    void oneTraceLeadsFromTheRequestToTheMarkAndTheMail() {
        team = Team.of(site.galley);
        release = team.work("draft");
        String trace = "4bf92f3577b34da6a3ce929d0e0e4736";

        team.author()
                .with("traceparent", "00-" + trace + "-00f067aa0ba902b7-01")
                .post(release.path() + "/submit")
                .expect(200);

        new Telemetry(site, articles).assertSubmissionIsOneTrace(trace);
        unsubscribe = linkIn(site.galley.mailbox().await(team.reviewer().email(), "Review requested"), "/unsubscribe/");
        assertThat(mailing.scrape().of("galley_delivery_attempts_total", "mail", "sent"))
                .isPositive();
        assertThat(marking.scrape().of("galley_marking_duration_seconds_count", "mark", "completed"))
                .isPositive();
    }

    @Test
    @Order(4)
    void replicasWithTheOldAndTheNewSecretsWorkSideBySide() {
        team.reviewer().post(release.path() + "/approve").expect(200);
        team.editor()
                .post(release.path() + "/publish", Map.of("publicationDate", Team.tomorrow()))
                .expect(200);
        team.editor()
                .post(
                        release.path() + "/recipients",
                        Map.of("recipients", List.of(Map.of("name", "Reader", "email", READER))))
                .expect(201);
        link = URI.create(linkIn(site.galley.mailbox().await(READER), "/r/")).getPath();
        Client repeating = team.author().with("Idempotency-Key", "during-a-rotation");
        String made =
                repeating.post("/articles", Map.of("title", "Once")).expect(201).id();

        for (Service either : List.of(articles, replica)) {
            String api = either.url() + "/api/v1";
            byte[] copy = site.galley
                    .anonymous()
                    .get(either.url() + link + release.file())
                    .expect(200)
                    .bytes();
            assertThat(team.editor()
                            .upload(api + "/traces", Form.withFile("found.pdf", copy))
                            .expect(200)
                            .text("/matches/0/recipient/email"))
                    .isEqualTo(READER);
            site.galley.admin().get(api + "/deliveries").expect(200);
            assertThat(repeating
                            .post(api + "/articles", Map.of("title", "Once"))
                            .expect(201)
                            .id())
                    .isEqualTo(made);
        }
    }

    @Test
    @Order(5)
    void theLogIsJsonAndNoSecretIsInItOrInASpanOrAMetric() {
        var telemetry = new Telemetry(site, articles);
        telemetry.assertHoldsNoSecret(link, unsubscribe);
        telemetry.assertLogsAreJson();
    }

    @Test
    @Order(6)
    void neitherDriverTrustsACertificateOfAStrangerOrForAnotherHost() throws Exception {
        for (Certificate wrong :
                List.of(Certificate.make(site.folder, "stranger", "ip:127.0.0.1"), site.forAnotherHost)) {
            site.postgres.restartWith(wrong);

            team.author().get(release.path()).expectProblem(503, "unavailable");
            assertThat(mailing.health("ready")).isEqualTo(503);
        }

        Program newcomer =
                site.start("notification-service-2", Rotation.ACCEPTING_THE_NEW).program();
        assertThat(newcomer.awaitExit()).isEqualTo(1);
        assertThat(newcomer.log()).contains("galley.database.ca-file");

        site.postgres.restartWith(site.sound);
        Stream.of(articles, replica, mailing).forEach(service -> service.await("ready"));
    }

    @Test
    @Order(7)
    void workGoesOnAfterABackup() {
        restoration = new Restoration(site, release);
        restoration.backUpDatabases(marking.program().process());
        restoration.workOn();

        site.galley.anonymous().get(link).expect(410);
    }

    @Test
    @Order(8)
    void sigtermLetsARequestAMarkAndAMailFinish() throws Exception {
        new Draining(site, articles, marking, mailing).withWorkInHand(replica);
    }

    @Test
    @Order(9)
    void aRestoreFromBackupsOfDifferentMomentsIsMadeWhole() throws Exception {
        replica.program().close();
        restoration.restore();
        startServices(Rotation.WITHOUT_THE_OLD);
        Stream.of(articles, marking, mailing).forEach(service -> service.await("ready"));

        restoration.recover();
        eventually("all mail has left")
                .until(() -> site.postgres.count("articles", "outbox") == 0
                        && mailing.scrape().of("galley_consumer_lag_records") == 0
                        && site.postgres.count(
                                        "notifications",
                                        "deliveries where state = 'waiting' and address = '" + READER + "'")
                                == 0);

        assertThat(site.galley.mailbox().to(READER))
                .filteredOn(mail -> mail.links().stream().anyMatch(url -> url.contains("/r/")))
                .hasSize(1);
    }

    @Test
    @Order(10)
    void afterTheRotationOldLinksStillOpenAndTheOldServiceSecretOpensNothing() {
        assertThat(Pdfs.pageTexts(site.galley
                        .anonymous()
                        .get(link + release.file())
                        .expect(200)
                        .bytes()))
                .hasSize(2)
                .allMatch(page -> page.contains("Reader"));
        site.galley.anonymous().get(unsubscribe).expect(200);

        site.galley
                .withToken(Rotation.OLD)
                .get(mailing.url() + "/internal/dead-letters")
                .expect(401);
        site.galley
                .withToken(Rotation.OLD)
                .post(marking.url() + "/internal/traces", "{}")
                .expect(401);
    }

    @Test
    @Order(11)
    void aRestoredEmbargoIsLateAndUnseenUntilItsHoldIsLifted() throws SQLException {
        eventually("no embargo is late").until(() -> articles.scrape().of("galley_embargoes_late") == 0);

        site.postgres.run(
                "articles",
                "update articles set publication_date = publication_date - interval '2 days', held_date = held_date - interval '2 days' where status = 'scheduled'");
        String other = team.article("scheduled");
        site.postgres.run(
                "articles",
                "update articles set publication_date = now() where id = '" + other.replace("/articles/", "") + "'");

        eventually("the later embargo, which is not held, has ended")
                .until(() -> site.galley.anonymous().get(other).status() == 200);
        eventually("the held one is late").until(() -> articles.scrape().of("galley_embargoes_late") == 1);
        site.galley.anonymous().get(release.path()).expect(404);

        site.postgres.run("articles", "update articles set held_date = null where id = '" + release.id() + "'");
        eventually("it ends")
                .until(() -> site.galley.anonymous().get(release.path()).status() == 200);
    }

    private static void startServices(Map<String, String> settings) throws IOException {
        articles = site.start("article-service", settings);
        marking = site.start("watermark-service", settings);
        mailing = site.start("notification-service", settings);
    }

    private static String linkIn(Mail mail, String path) {
        return mail.links().stream()
                .filter(url -> url.contains(path))
                .findFirst()
                .orElseThrow();
    }
}
