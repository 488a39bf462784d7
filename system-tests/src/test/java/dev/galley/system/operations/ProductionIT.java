package dev.galley.system.operations;

import static dev.galley.system.harness.Eventually.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.system.faults.Freezer;
import dev.galley.system.harness.Client;
import dev.galley.system.harness.Form;
import dev.galley.system.harness.Json;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.Pdfs;
import dev.galley.system.harness.Response;
import dev.galley.system.harness.Team;
import dev.galley.system.harness.Team.Work;
import dev.galley.system.operations.Site.Service;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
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
    private static final String OLD = "the-old-service-secret-0123456789abcdef";
    private static final String NEW = "the-new-service-secret-0123456789abcdef";
    private static final String OLD_LINKS = "the-old-link-secret-0123456789abcdef";
    private static final String NEW_LINKS = "the-new-link-secret-0123456789abcdef";
    private static final String READER = "reader@example.org";

    /** The rolling restarts of a rotation. Each pair of neighbours runs side by side for a while. */
    private static final Map<String, String> ACCEPTING_THE_NEW = Map.of(
            "GALLEY_SERVICE_SECRET",
            OLD,
            "GALLEY_SERVICE_ACCEPTED_SECRETS",
            NEW,
            "GALLEY_LINK_SECRETS",
            OLD_LINKS + "," + NEW_LINKS);

    private static final Map<String, String> USING_THE_NEW = Map.of(
            "GALLEY_SERVICE_SECRET",
            NEW,
            "GALLEY_SERVICE_ACCEPTED_SECRETS",
            OLD,
            "GALLEY_LINK_SECRETS",
            NEW_LINKS + "," + OLD_LINKS);
    private static final Map<String, String> AFTER_THE_RESTORE =
            Map.of("GALLEY_SERVICE_SECRET", NEW, "GALLEY_LINK_SECRETS", NEW_LINKS + "," + OLD_LINKS);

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
        startServices(ACCEPTING_THE_NEW);
        replica = site.start("article-service-2", USING_THE_NEW);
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

        String request = "article-service: POST /api/v1/articles/{id}/submit";
        eventually("the trace is whole")
                .untilAsserted(() -> assertThat(site.collector.lineages(trace))
                        .contains(
                                List.of(
                                        request,
                                        "article-service: send galley.files.v1",
                                        "watermark-service: process galley.files.v1",
                                        "watermark-service: make mark"),
                                List.of(
                                        request,
                                        "article-service: send galley.files.v1",
                                        "watermark-service: process galley.files.v1",
                                        "watermark-service: send galley.marks.v1",
                                        "article-service: process galley.marks.v1"),
                                List.of(
                                        request,
                                        "article-service: send galley.articles.v1",
                                        "notification-service: process galley.articles.v1",
                                        "notification-service: deliver mail")));
        unsubscribe = linkIn(site.galley.mailbox().await(team.reviewer().email(), "Review requested"), "/unsubscribe/");
        assertThat(articles.program().log()).contains("\"traceId\":\"" + trace + "\"");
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
        String guess = "a-secret-in-a-path-or-a-query";
        Stream.of(
                        link,
                        link + "/no/such/route",
                        link + "/files/7",
                        unsubscribe,
                        "/password/" + guess,
                        "/sign-in/oidc/callback?state=" + guess + "&code=" + guess)
                .forEach(path -> site.galley.anonymous().get(articles.url() + path.replace(articles.url(), "")));
        site.galley.anonymous().post(unsubscribe + "-damaged");
        articles.program().awaitInLog("POST /api/v1/unsubscribe/[hidden]");
        eventually("the last span is in")
                .until(() -> site.collector.everything().contains("POST /api/v1/unsubscribe/{"));

        String told = site.collector.everything()
                + site.services.stream()
                        .map(service ->
                                service.program().log() + service.scrape().text())
                        .collect(joining());

        assertThat(told).contains("GET /r/[hidden]", "route=\"/r/{token}\"", "GET /r/{token}");
        assertThat(List.of(
                        lastSegmentOf(link),
                        lastSegmentOf(unsubscribe),
                        guess,
                        team.author().token(),
                        OLD,
                        NEW,
                        OLD_LINKS,
                        NEW_LINKS,
                        Site.ADMIN_TOKEN,
                        Site.STORAGE_KEY,
                        SecuredKafka.PASSWORD,
                        SecuredPostgres.PASSWORD,
                        OtlpReceiver.KEY))
                .noneMatch(told::contains);
        for (Service service : site.services) {
            String log = service.program().log();
            // The JVM prints its own warnings, and the last line may be half written.
            assertThat(log.substring(0, log.lastIndexOf('\n'))
                            .lines()
                            .filter(line -> !line.startsWith("WARNING: "))
                            .map(Json::parse))
                    .isNotEmpty()
                    .allMatch(entry -> entry.has("timestamp")
                            && entry.has("level")
                            && entry.path("service").asText().endsWith("-service"));
        }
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
                site.start("notification-service-2", ACCEPTING_THE_NEW).program();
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
        Work marked = team.work("draft");
        team.author().getWhenReady(marked.file() + "/content").expect(200);
        String edited = team.article("draft");
        List<Service> stopping = List.of(articles, marking, mailing);
        CompletableFuture<Response> request;
        eventually("no other mail waits")
                .until(() -> site.postgres.count("notifications", "deliveries where state = 'waiting'") == 0);

        try (Connection blocker = site.postgres.connect("articles");
                Statement sql = blocker.createStatement()) {
            blocker.setAutoCommit(false);
            sql.execute("select from articles where id = '" + lastSegmentOf(edited) + "' for update");
            request = CompletableFuture.supplyAsync(() -> team.author().patch(edited, Map.of("title", "Finished")));
            Freezer.hold(List.of(site.server("s3"), site.server("smtp")), () -> {
                team.author().post(marked.path() + "/submit").expect(200);

                awaitWorkInHand(marked);
                stopping.forEach(service -> service.program().process().destroy());
                articles.program().awaitInLog("Waiting for HTTP requests");
                marking.program().awaitInLog("Finishing the work in hand");
                mailing.program().awaitInLog("Finishing the work in hand");
            });
        }

        assertThat(request.join().expect(200).text("/title")).isEqualTo("Finished");
        assertThat(stopping).allMatch(service -> service.program().awaitExit() == 143);
        assertThat(site.postgres.count("notifications", mailAbout(marked) + " and state = 'sent' and attempts = 1"))
                .isEqualTo(1);
        assertThat(Pdfs.pageTexts(team.author()
                        .getWhenReady(replica.url() + "/api/v1" + marked.file() + "/content")
                        .expect(200)
                        .bytes()))
                .hasSize(2)
                .allMatch(page -> page.contains("IN REVIEW"));
    }

    @Test
    @Order(9)
    void aRestoreFromBackupsOfDifferentMomentsIsMadeWhole() throws Exception {
        replica.program().close();
        restoration.restore();
        startServices(AFTER_THE_RESTORE);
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

        site.galley.withToken(OLD).get(mailing.url() + "/internal/dead-letters").expect(401);
        site.galley
                .withToken(OLD)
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
                "articles", "update articles set publication_date = now() where id = '" + lastSegmentOf(other) + "'");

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

    private static void awaitWorkInHand(Work marked) {
        eventually("the request waits for its lock")
                .until(() ->
                        site.postgres.count("articles", "pg_stat_activity where wait_event = 'transactionid'") > 0);
        eventually("the mail's row is taken")
                .until(() -> site.postgres.count("notifications", mailAbout(marked) + " and xmax::text <> '0'") == 1);
        eventually("the mark has its folder").ignoreExceptions().until(() -> {
            try (Stream<Path> scratch = Files.walk(site.folder.resolve("scratch"))) {
                return scratch.anyMatch(path -> path.getFileName().toString().startsWith("job-"));
            }
        });
        eventually("the mail shows as waiting")
                .until(() -> mailing.scrape().of("galley_deliveries_oldest_age_seconds", "mail") > 0);
        eventually("the mark shows as lag")
                .until(() -> marking.scrape().of("galley_consumer_lag_records", "watermark-service.files") > 0);
    }

    private static String mailAbout(Work work) {
        return "deliveries where kind = 'review-requested' and article_id = '" + work.id() + "'";
    }

    private static String linkIn(Mail mail, String path) {
        return mail.links().stream()
                .filter(url -> url.contains(path))
                .findFirst()
                .orElseThrow();
    }

    private static String lastSegmentOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
