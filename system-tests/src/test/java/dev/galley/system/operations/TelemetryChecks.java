package dev.galley.system.operations;

import static dev.galley.testing.Eventually.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.operations.ProductionSystem.Service;
import dev.galley.testing.Json;
import dev.galley.testing.api.Team;
import java.util.List;
import java.util.stream.Stream;

/** What a {@link ProductionSystem} tells about itself: logs, spans and metrics. */
record TelemetryChecks(ProductionSystem system, Service articleService) {
    void assertSubmissionIsOneTrace(String trace) {
        String request = "article-service: POST /api/v1/articles/{id}/submit";
        eventually("the trace is whole")
                .untilAsserted(() -> assertThat(system.collector.spanPaths(trace))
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
        assertThat(articleService.process().log()).contains("\"traceId\":\"" + trace + "\"");
    }

    /** Makes requests that carry secrets, among them a recipient's link and one to unsubscribe. */
    void assertHoldsNoSecret(String link, String unsubscribe) {
        String secretInUrl = "a-secret-in-a-path-or-a-query";
        Stream.of(
                        link,
                        link + "/no/such/route",
                        link + "/files/7",
                        unsubscribe,
                        "/password/" + secretInUrl,
                        "/sign-in/oidc/callback?state=" + secretInUrl + "&code=" + secretInUrl)
                .forEach(path ->
                        system.galley.anonymous().get(articleService.url() + path.replace(articleService.url(), "")));
        system.galley.anonymous().post(unsubscribe + "-damaged");
        articleService.process().awaitInLog("POST /api/v1/unsubscribe/[hidden]");
        eventually("the last span is in")
                .until(() -> system.collector.allSpansAsText().contains("POST /api/v1/unsubscribe/{"));

        String telemetry = system.collector.allSpansAsText()
                + system.services.stream()
                        .map(service ->
                                service.process().log() + service.scrape().text())
                        .collect(joining());

        assertThat(telemetry).contains("GET /r/[hidden]", "route=\"/r/{token}\"", "GET /r/{token}");
        assertThat(List.of(
                        lastSegmentOf(link),
                        lastSegmentOf(unsubscribe),
                        secretInUrl,
                        Team.of(system.galley).author().token(),
                        SecretRotation.OLD_SERVICE_SECRET,
                        SecretRotation.NEW_SERVICE_SECRET,
                        SecretRotation.OLD_LINK_SECRET,
                        SecretRotation.NEW_LINK_SECRET,
                        ProductionSystem.ADMIN_TOKEN,
                        ProductionSystem.STORAGE_KEY,
                        SecuredKafka.PASSWORD,
                        SecuredPostgres.PASSWORD,
                        OtlpReceiver.KEY))
                .noneMatch(telemetry::contains);
    }

    void assertLogsAreJson() {
        for (Service service : system.services) {
            String log = service.process().log();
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
