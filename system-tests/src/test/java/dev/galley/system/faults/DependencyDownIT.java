package dev.galley.system.faults;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.ServiceDatabase;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.Concurrently;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.PGConnection;

/** What callers see while one server is away, and that Galley carries on by itself afterwards. */
@SystemTest
class DependencyDownIT {

    private final Galley galley;
    private final Team team;
    private final ArticleWithFile article;
    private final String title;
    private final List<ProcessHandle> services;

    DependencyDownIT(Galley galley) {
        this.galley = galley;
        team = Team.of(galley);
        article = team.articleWithFile("draft");
        title = team.author().get(article.path()).expect(200).text("/title");
        team.author().getWhenReady(article.filePath() + "/content").expect(200);
        services = services();
    }

    @AfterEach
    void noServiceWasStartedAgain() {
        assertThat(services()).isEqualTo(services);
    }

    @Test
    void withKafkaDownWritesAreTakenAndWaitInTheOutbox() {
        ServiceDatabase database = ServiceDatabase.articles(galley);

        new SupervisedProcess(galley, "kafka").whileDead(() -> {
            upload().expect(201);
            team.advance(article.path(), "review");
            assertThat(database.count("outbox where aggregate_id = ?::uuid", article.id()))
                    .isGreaterThanOrEqualTo(2);
            team.reviewer().get(article.filePath() + "/content").expectProblem(409, "mark-pending");
        });

        assertMarkedAndMailedForReview();
        eventually("the outbox is empty").until(() -> database.count("outbox") == 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dead", "frozen"})
    void withPostgresDownReadsAndWritesAnswer503(String how) {
        during(
                "postgres",
                how,
                () -> assertUnavailable(
                        "postgres " + how,
                        () -> team.author().get(article.path()),
                        () -> team.author().post(article.path() + "/submit")));

        assertThat(onceAvailable(() -> team.author().get(article.path())).text("/status"))
                .isEqualTo("draft");
        onceAvailable(() -> team.author().post(article.path() + "/submit")).expect(200);
        assertMarkedAndMailedForReview();
    }

    @Test
    void aRequestThatIsInsideItsTransactionWhenPostgresHangsAnswers503AndChangesNothing() throws SQLException {
        ServiceDatabase database = ServiceDatabase.articles(galley);
        try (Connection blocker = database.connect();
                Statement sql = blocker.createStatement()) {
            blocker.setAutoCommit(false);
            sql.execute("select from articles where id = '" + article.id() + "' for update");
            var edit = CompletableFuture.supplyAsync(
                    () -> team.author().patch(article.path(), Map.of("title", "Abandoned")));
            int pid = blocker.unwrap(PGConnection.class).getBackendPID();
            eventually("the request waits for the lock")
                    .until(() -> database.count("pg_stat_activity where ? = any(pg_blocking_pids(pid))", pid) > 0);

            new SupervisedProcess(galley, "postgres")
                    .whileFrozen(() -> edit.join().expectProblem(503, "unavailable"));
        }

        assertThat(onceAvailable(() -> team.author().post(article.path() + "/submit"))
                        .expect(200)
                        .text("/title"))
                .isEqualTo(title);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dead", "frozen"})
    void withS3DownFilesAnswer503AndTheRestWorks(String how) {
        during("s3", how, () -> {
            assertUnavailable("s3 " + how, () -> team.author().get(article.filePath() + "/content"), this::upload);
            team.advance(article.path(), "review");
        });

        assertMarkedAndMailedForReview();
        assertThat(team.author().get(article.path() + "/files").items()).hasSize(1);
    }

    private void during(String server, String how, Runnable outage) {
        if (how.equals("dead")) {
            new SupervisedProcess(galley, server).whileDead(outage);
        } else {
            new SupervisedProcess(galley, server).whileFrozen(outage);
        }
    }

    /** The times are printed for a person to read. */
    private static void assertUnavailable(String outage, Supplier<Response> read, Supplier<Response> write) {
        List<Response> answers = Concurrently.call(2, caller -> {
            Instant start = Instant.now();
            Response answer = (caller == 0 ? read : write).get();
            System.out.printf(
                    "%s: %s answered %d in %d ms%n",
                    outage,
                    answer.raw().request().method(),
                    answer.status(),
                    Duration.between(start, Instant.now()).toMillis());
            return answer;
        });
        for (Response answer : answers) {
            assertThat(answer.expectProblem(503, "unavailable").header("Retry-After"))
                    .isNotNull();
        }
    }

    private void assertMarkedAndMailedForReview() {
        Response copy = onceAvailable(() -> team.reviewer().getWhenReady(article.filePath() + "/content"))
                .expect(200);
        assertThat(Pdfs.pageTexts(copy.bytes())).hasSize(2).allMatch(page -> page.contains("IN REVIEW"));
        galley.mailbox().await(team.reviewer().email(), "Review requested", title);
    }

    private static Response onceAvailable(Supplier<Response> request) {
        return eventually("Galley is available").until(request::get, answer -> answer.status() != 503);
    }

    private Response upload() {
        return team.author().upload(article.path() + "/files", Form.withFile("more.pdf", Pdfs.withPages(1)));
    }

    private List<ProcessHandle> services() {
        return FaultInjector.SERVICES.stream().map(galley::process).toList();
    }
}
