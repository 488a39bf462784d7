package dev.galley.system.operations;

import static dev.galley.system.harness.Eventually.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Json;
import dev.galley.system.harness.Team;
import dev.galley.system.operations.Site.Service;
import java.util.List;
import java.util.stream.Stream;

/** What a {@link Site} tells about itself: logs, spans and metrics. */
record Telemetry(Site site, Service articles) {
    void assertSubmissionIsOneTrace(String trace) {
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
        assertThat(articles.program().log()).contains("\"traceId\":\"" + trace + "\"");
    }

    /** Makes requests that carry secrets, among them a recipient's link and one to unsubscribe. */
    void assertHoldsNoSecret(String link, String unsubscribe) {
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
                        Team.of(site.galley).author().token(),
                        Rotation.OLD,
                        Rotation.NEW,
                        Rotation.OLD_LINKS,
                        Rotation.NEW_LINKS,
                        Site.ADMIN_TOKEN,
                        Site.STORAGE_KEY,
                        SecuredKafka.PASSWORD,
                        SecuredPostgres.PASSWORD,
                        OtlpReceiver.KEY))
                .noneMatch(told::contains);
    }

    void assertLogsAreJson() {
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

    private static String lastSegmentOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
