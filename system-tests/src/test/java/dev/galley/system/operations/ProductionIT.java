package dev.galley.system.operations;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.system.harness.Mail;
import dev.galley.system.operations.ProductionSystem.Service;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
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

/**
 * Takes one {@link ProductionSystem} from its first start to a restore. The steps share it and run in order, because
 * each start is costly.
 */
@TestMethodOrder(OrderAnnotation.class)
@ExtendWith(SkipAfterFailure.class)
class ProductionIT {
    private static final String RECIPIENT = "reader@example.org";

    private static ProductionSystem system;
    private static Service articleService;
    private static Service replica;
    private static Service watermarkService;
    private static Service notificationService;
    private static Team team;
    private static ArticleWithFile release;
    private static String link;
    private static String unsubscribe;
    private static BackupAndRestore backup;

    @BeforeAll
    static void prepare(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) throws Exception {
        system = new ProductionSystem(folder);
    }

    @AfterAll
    static void stop() {
        system.close();
    }

    @Test
    @Order(1)
    void servicesThatStartBeforeTheirServersWaitAndThenMigrateOnce() throws Exception {
        startServices(SecretRotation.ACCEPTING_THE_NEW);
        replica = system.start("article-service-2", SecretRotation.USING_THE_NEW);
        system.services.forEach(service -> service.await("started"));
        assertThat(system.services).allMatch(service -> service.health("live") == 200);
        assertThat(List.of(articleService, replica, notificationService))
                .allMatch(service -> service.health("ready") == 503);
        system.galley.admin().get("/users").expectProblem(503, "unavailable");

        system.postgres.start();
        system.services.forEach(service -> service.await("ready"));
        MetricsScrape withoutKafka = eventually("the metrics show PostgreSQL as up")
                .until(articleService::scrape, scrape -> scrape.sum("galley_dependency_up", "postgres") == 1);
        system.startOtherServers();

        assertThat(system.postgres.count("articles", "flyway_schema_history where version = '1'"))
                .isEqualTo(1);
        assertThat(system.galley.admin().get("/users").expect(200).items()).hasSize(1);

        assertThat(withoutKafka.sum("galley_dependency_up", "kafka")).isZero();
        assertThat(withoutKafka.sum("galley_dependency_up", "s3")).isZero();
        assertThat(withoutKafka.sum("galley_outbox_events")).isPositive();
        assertThat(withoutKafka.sum("galley_outbox_oldest_age_seconds")).isPositive();
        articleService
                .process()
                .await("all servers answer", () -> articleService.scrape().sum("galley_dependency_up") == 3);
    }

    @Test
    @Order(2)
    void theTopicsAreMadeThroughALoginThatKafkaChecks() throws Exception {
        try (Admin known = system.kafka.admin(SecuredKafka.PASSWORD);
                Admin stranger = system.kafka.admin("wrong")) {
            eventually("all topics are there")
                    .until(() -> known.listTopics().names().get().size() == 8);
            assertThatThrownBy(() -> stranger.listTopics().names().get())
                    .hasCauseInstanceOf(SaslAuthenticationException.class);
        }
    }

    @Test
    @Order(3)
    void oneTraceLeadsFromTheRequestToTheMarkAndTheMail() {
        team = Team.of(system.galley);
        release = team.articleWithFile("draft");
        String trace = "4bf92f3577b34da6a3ce929d0e0e4736";

        team.author()
                .with("traceparent", "00-" + trace + "-00f067aa0ba902b7-01")
                .post(release.path() + "/submit")
                .expect(200);

        new TelemetryChecks(system, articleService).assertSubmissionIsOneTrace(trace);
        unsubscribe =
                linkIn(system.galley.mailbox().await(team.reviewer().email(), "Review requested"), "/unsubscribe/");
        assertThat(notificationService.scrape().sum("galley_delivery_attempts_total", "mail", "sent"))
                .isPositive();
        assertThat(watermarkService.scrape().sum("galley_marking_duration_seconds_count", "mark", "completed"))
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
                        Map.of("recipients", List.of(Map.of("name", "Reader", "email", RECIPIENT))))
                .expect(201);
        link = URI.create(linkIn(system.galley.mailbox().await(RECIPIENT), "/r/"))
                .getPath();
        Client repeating = team.author().with("Idempotency-Key", "during-a-rotation");
        String made =
                repeating.post("/articles", Map.of("title", "Once")).expect(201).id();

        for (Service either : List.of(articleService, replica)) {
            String api = either.url() + "/api/v1";
            byte[] copy = system.galley
                    .anonymous()
                    .get(either.url() + link + release.filePath())
                    .expect(200)
                    .bytes();
            assertThat(team.editor()
                            .upload(api + "/traces", Form.withFile("found.pdf", copy))
                            .expect(200)
                            .text("/matches/0/recipient/email"))
                    .isEqualTo(RECIPIENT);
            system.galley.admin().get(api + "/deliveries").expect(200);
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
        var telemetry = new TelemetryChecks(system, articleService);
        telemetry.assertHoldsNoSecret(link, unsubscribe);
        telemetry.assertLogsAreJson();
    }

    @Test
    @Order(6)
    void neitherDriverTrustsACertificateOfAStrangerOrForAnotherHost() throws Exception {
        for (SelfSignedCertificate wrong : List.of(
                SelfSignedCertificate.make(system.folder, "stranger", "ip:127.0.0.1"),
                system.certificateForAnotherHost)) {
            system.postgres.restartWith(wrong);

            team.author().get(release.path()).expectProblem(503, "unavailable");
            assertThat(notificationService.health("ready")).isEqualTo(503);
        }

        JavaProcess newcomer = system.start("notification-service-2", SecretRotation.ACCEPTING_THE_NEW)
                .process();
        assertThat(newcomer.awaitExit()).isEqualTo(1);
        assertThat(newcomer.log()).contains("galley.database.ca-file");

        system.postgres.restartWith(system.validCertificate);
        Stream.of(articleService, replica, notificationService).forEach(service -> service.await("ready"));
    }

    @Test
    @Order(7)
    void workGoesOnAfterABackup() {
        backup = new BackupAndRestore(system, release);
        backup.backUpDatabases(watermarkService.process().handle());
        backup.makeChangesThatWillBeLost();

        system.galley.anonymous().get(link).expect(410);
    }

    @Test
    @Order(8)
    void sigtermLetsARequestAMarkAndAMailFinish() throws Exception {
        new GracefulShutdownCheck(system, articleService, watermarkService, notificationService)
                .stopDuringWork(replica);
    }

    @Test
    @Order(9)
    void recoveryRepairsARestoreFromBackupsOfDifferentMoments() throws Exception {
        replica.process().close();
        backup.restore();
        startServices(SecretRotation.WITHOUT_THE_OLD);
        Stream.of(articleService, watermarkService, notificationService).forEach(service -> service.await("ready"));

        backup.recover();
        eventually("all mail has left")
                .until(() -> system.postgres.count("articles", "outbox") == 0
                        && notificationService.scrape().sum("galley_consumer_lag_records") == 0
                        && system.postgres.count(
                                        "notifications",
                                        "deliveries where state = 'waiting' and address = '" + RECIPIENT + "'")
                                == 0);

        assertThat(system.galley.mailbox().to(RECIPIENT))
                .filteredOn(mail -> mail.links().stream().anyMatch(url -> url.contains("/r/")))
                .hasSize(1);
    }

    @Test
    @Order(10)
    void afterTheRotationOldLinksStillOpenAndTheOldServiceSecretOpensNothing() {
        assertThat(Pdfs.pageTexts(system.galley
                        .anonymous()
                        .get(link + release.filePath())
                        .expect(200)
                        .bytes()))
                .hasSize(2)
                .allMatch(page -> page.contains("Reader"));
        system.galley.anonymous().get(unsubscribe).expect(200);

        system.galley
                .withToken(SecretRotation.OLD_SERVICE_SECRET)
                .get(notificationService.url() + "/internal/dead-letters")
                .expect(401);
        system.galley
                .withToken(SecretRotation.OLD_SERVICE_SECRET)
                .post(watermarkService.url() + "/internal/traces", "{}")
                .expect(401);
    }

    @Test
    @Order(11)
    void aRestoredEmbargoIsLateAndUnseenUntilItsHoldIsLifted() throws SQLException {
        eventually("no embargo is late").until(() -> articleService.scrape().sum("galley_embargoes_late") == 0);

        system.postgres.run(
                "articles",
                "update articles set publication_date = publication_date - interval '2 days', held_date = held_date - interval '2 days' where status = 'scheduled'");
        String other = team.articleIn("scheduled");
        system.postgres.run(
                "articles",
                "update articles set publication_date = now() where id = '" + other.replace("/articles/", "") + "'");

        eventually("the later embargo, which is not held, has ended")
                .until(() -> system.galley.anonymous().get(other).status() == 200);
        eventually("the held one is late").until(() -> articleService.scrape().sum("galley_embargoes_late") == 1);
        system.galley.anonymous().get(release.path()).expect(404);

        system.postgres.run("articles", "update articles set held_date = null where id = '" + release.id() + "'");
        eventually("it ends")
                .until(() -> system.galley.anonymous().get(release.path()).status() == 200);
    }

    private static void startServices(Map<String, String> settings) throws IOException {
        articleService = system.start("article-service", settings);
        watermarkService = system.start("watermark-service", settings);
        notificationService = system.start("notification-service", settings);
    }

    private static String linkIn(Mail mail, String path) {
        return mail.links().stream()
                .filter(url -> url.contains(path))
                .findFirst()
                .orElseThrow();
    }
}
