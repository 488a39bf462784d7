package dev.galley.system.operations;

import static dev.galley.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.faults.Freezer;
import dev.galley.system.harness.Pdfs;
import dev.galley.system.harness.Response;
import dev.galley.system.harness.Team;
import dev.galley.system.harness.Team.Work;
import dev.galley.system.operations.Site.Service;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Stops the three services at the moment when each is in the middle of something, and sees that they finish it. */
record Draining(Site site, Service articles, Service marking, Service mailing) {
    /** {@code replica} is an article-service that runs on. */
    void withWorkInHand(Service replica) throws Exception {
        Team team = Team.of(site.galley);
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
            sql.execute("select from articles where id = '" + edited.replace("/articles/", "") + "' for update");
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

    private void awaitWorkInHand(Work marked) {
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
}
