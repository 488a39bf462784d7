package dev.galley.system.operations;

import static dev.galley.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.operations.MetricsScrape.Sample;
import dev.galley.testing.Checkout;
import dev.galley.testing.Json;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Team;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Checks the alert rules, the dashboard and the runbook against what the services really export. */
@SystemTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MonitoringIT {
    private static final Pattern SHOWN_LABEL = Pattern.compile("\\{\\{ ?(?:\\$labels\\.)?(\\w+) ?}}");
    private static final Path MONITORING = Checkout.ROOT.resolve("deploy/monitoring");

    private final Galley galley;
    private final List<Sample> samples = new ArrayList<>();

    MonitoringIT(Galley galley) {
        this.galley = galley;
        galley.anonymous().get("/api/v1").expect(200);
        for (String service : List.of("article-service", "watermark-service", "notification-service")) {
            samples.addAll(eventually(service + " has all its figures")
                    .until(
                            () -> scrape(service).samples(),
                            taken -> taken.stream()
                                    .noneMatch(sample ->
                                            sample.name().equals("galley_dependency_up") && sample.value() == 0)));
        }
    }

    @Test
    void healthAndMetricsAreNotOnThePublicPort() {
        for (String path : List.of("/q/metrics", "/q/health", "/q/health/ready", "/q/health/live")) {
            galley.anonymous().get(path).expect(404);
        }
    }

    @Test
    void everyAlertAsksForWhatIsExportedAndIsInTheRunbook() throws IOException {
        List<JsonNode> rules = new YAMLMapper()
                .readTree(MONITORING.resolve("alerts.yaml").toFile())
                .findParents("expr");
        String runbook = runbook();

        assertThat(rules).isNotEmpty().allSatisfy(rule -> {
            assertThat(unknownIn(rule, rule.path("annotations").toString())).isEmpty();
            assertThat(runbook).contains("`" + rule.path("alert").asText() + "`");
        });
    }

    @Test
    void everyPanelAsksForWhatIsExported() throws IOException {
        List<JsonNode> targets = Json.parse(Files.readString(MONITORING.resolve("dashboard.json")))
                .findParents("expr");

        assertThat(targets)
                .isNotEmpty()
                .allSatisfy(target -> assertThat(
                                unknownIn(target, target.path("legendFormat").asText()))
                        .isEmpty());
    }

    @Test
    void theRunbookListsGalleysOwnMetricsAndNoOthers() throws IOException {
        assertThat(Pattern.compile("`(galley_\\w+)")
                        .matcher(runbook())
                        .results()
                        .map(name -> name.group(1)))
                .hasSameElementsAs(samples.stream()
                        .map(Sample::name)
                        .filter(name -> name.startsWith("galley_"))
                        .map(name -> name.replaceFirst("_(bucket|count|sum)$", ""))
                        .toList());
    }

    @Test
    void aMisspeltMetricLabelOrValueIsFound() {
        assertThat(new PromQlQuery(
                                "max by (lanes) (rate(galley_outbox_event[5m])) or galley_outbox_events{lane=\"promt\"} > 1")
                        .unknownAmong(samples, List.of("lane", "topic")))
                .containsExactly("galley_outbox_event", "lane=\"promt\"", "lanes", "topic");
    }

    @Test
    void aFileThatCannotBeMarkedIsCounted() {
        double before = failedMarks();

        Team.of(galley).articleWithFile("draft", Form.withFile("cut.pdf", "%PDF-1.7\nand no more".getBytes(UTF_8)));

        eventually("the failure is counted").until(() -> failedMarks() > before);
    }

    @Test
    void galleyUpKeepsTheLogReadable() {
        assertThat(galley.read("logs/article-service.log"))
                .contains(" INFO  [io.quarkus]")
                .doesNotContain("\"timestamp\"");
    }

    private double failedMarks() {
        return scrape("watermark-service").sum("galley_marking_duration_seconds_count", "mark", "failed");
    }

    private MetricsScrape scrape(String service) {
        return new MetricsScrape(new String(
                galley.management(service).get("/q/metrics").expect(200).bytes(), UTF_8));
    }

    private List<String> unknownIn(JsonNode holder, String caption) {
        return new PromQlQuery(holder.path("expr").asText())
                .unknownAmong(
                        samples,
                        SHOWN_LABEL
                                .matcher(caption)
                                .results()
                                .map(label -> label.group(1))
                                .toList());
    }

    private static String runbook() throws IOException {
        return Files.readString(Checkout.ROOT.resolve("docs/operations.md"));
    }
}
