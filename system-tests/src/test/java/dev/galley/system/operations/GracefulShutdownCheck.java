package dev.galley.system.operations;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ProcessSuspender;
import dev.galley.system.operations.ProductionSystem.Service;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Stops the three services at the moment when each is in the middle of something, and sees that they finish it. */
record GracefulShutdownCheck(
        ProductionSystem system, Service articleService, Service watermarkService, Service notificationService) {
    /** {@code replica} is an article-service that runs on. */
    void stopDuringWork(Service replica) throws Exception {
        Team team = Team.of(system.galley);
        ArticleWithFile marked = team.articleWithFile("draft");
        team.author().getWhenReady(marked.filePath() + "/content").expect(200);
        String edited = team.articleIn("draft");
        List<Service> stopping = List.of(articleService, watermarkService, notificationService);
        CompletableFuture<Response> request;
        eventually("no other mail waits")
                .until(() -> system.postgres.count("notifications", "deliveries where state = 'waiting'") == 0);

        try (Connection blocker = system.postgres.connect("articles");
                Statement sql = blocker.createStatement()) {
            blocker.setAutoCommit(false);
            sql.execute("select from articles where id = '" + edited.replace("/articles/", "") + "' for update");
            request = CompletableFuture.supplyAsync(() -> team.author().patch(edited, Map.of("title", "Finished")));
            ProcessSuspender.whileSuspended(List.of(system.server("s3"), system.server("smtp")), () -> {
                team.author().post(marked.path() + "/submit").expect(200);

                awaitWorkInProgress(marked);
                stopping.forEach(service -> service.process().handle().destroy());
                articleService.process().awaitInLog("Waiting for HTTP requests");
                watermarkService.process().awaitInLog("Finishing the work in hand");
                notificationService.process().awaitInLog("Finishing the work in hand");
            });
        }

        assertThat(request.join().expect(200).text("/title")).isEqualTo("Finished");
        assertThat(stopping).allMatch(service -> service.process().awaitExit() == 143);
        assertThat(system.postgres.count("notifications", mailAbout(marked) + " and state = 'sent' and attempts = 1"))
                .isEqualTo(1);
        assertThat(Pdfs.pageTexts(team.author()
                        .getWhenReady(replica.url() + "/api/v1" + marked.filePath() + "/content")
                        .expect(200)
                        .bytes()))
                .hasSize(2)
                .allMatch(page -> page.contains("IN REVIEW"));
    }

    private void awaitWorkInProgress(ArticleWithFile marked) {
        eventually("the request waits for its lock")
                .until(() ->
                        system.postgres.count("articles", "pg_stat_activity where wait_event = 'transactionid'") > 0);
        eventually("the mail's row is taken")
                .until(() -> system.postgres.count("notifications", mailAbout(marked) + " and xmax::text <> '0'") == 1);
        eventually("the mark has its folder").ignoreExceptions().until(() -> {
            try (Stream<Path> scratch = Files.walk(system.folder.resolve("scratch"))) {
                return scratch.anyMatch(path -> path.getFileName().toString().startsWith("job-"));
            }
        });
        eventually("the mail shows as waiting")
                .until(() -> notificationService.scrape().sum("galley_deliveries_oldest_age_seconds", "mail") > 0);
        eventually("the mark shows as lag")
                .until(() ->
                        watermarkService.scrape().sum("galley_consumer_lag_records", "watermark-service.files") > 0);
    }

    private static String mailAbout(ArticleWithFile article) {
        return "deliveries where kind = 'review-requested' and article_id = '" + article.id() + "'";
    }
}
