package dev.galley.system.operations;

import static dev.galley.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.faults.Freezer;
import dev.galley.system.harness.Launcher;
import dev.galley.system.harness.Pdfs;
import dev.galley.system.harness.Response;
import dev.galley.system.harness.Team;
import dev.galley.system.harness.Team.Work;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;

/**
 * The runbook's restore, at its worst: the databases are backed up while a mark is under way, the bucket only after
 * objects that they name were deleted, and the topics not at all.
 */
final class Restoration {
    private final Site site;
    private final Team team;
    private final Work embargoed;
    private final Work superseded;
    private final Work removed;
    private Work pending;
    private long lostVersion;

    Restoration(Site site, Work embargoed) {
        this.site = site;
        this.team = Team.of(site.galley);
        this.embargoed = embargoed;
        superseded = team.work("draft");
        removed = team.work("draft");
        Stream.of(embargoed, superseded, removed)
                .forEach(work ->
                        team.author().getWhenReady(work.file() + "/content").expect(200));
    }

    void backUpDatabases(ProcessHandle watermarkService) {
        Freezer.hold(List.of(watermarkService), () -> {
            pending = team.work("draft");
            eventually("the request has left the outbox").until(() -> site.postgres.count("articles", "outbox") == 0);
            assertThatNoException().isThrownBy(site.postgres::backUp);
        });
        eventually("the connections are back")
                .until(() -> team.author().get(pending.file() + "/content").status() == 200);
    }

    void workOn() {
        eventually("the pool has shed its dead connections")
                .until(() -> team.author().post(superseded.path() + "/submit").status() == 200);
        team.author().post(embargoed.path() + "/withdraw").expect(200);
        team.author().delete(removed.file()).expect(204);
        team.author().getWhenReady(superseded.file() + "/content").expect(200);
        lostVersion = versionOf(superseded);
        eventually("what is no longer used is deleted").until(() -> site.postgres.count("articles", "discards") == 0);
    }

    /** With the services stopped. */
    void restore() throws Exception {
        site.postgres.restore();
        try (Admin kafka = site.kafka.admin(SecuredKafka.PASSWORD)) {
            kafka.deleteTopics(kafka.listTopics().names().get()).all().get();
        }
        Matcher block = Pattern.compile("```sql\n(update .*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Launcher.HOME.resolve("docs/backup.md")));
        assertThat(block.find()).as("The runbook has its SQL").isTrue();
        site.postgres.run("articles", block.group(1));
    }

    void recover() {

        assertThat(team.author().get(pending.file()).text("/marking/status")).isEqualTo("pending");

        Map<String, JsonNode> findings = recoverInPages();

        assertThat(findings.get(removed.fileId()).path("originalMissing").asBoolean())
                .isTrue();
        assertThat(findings.get(embargoed.fileId()).path("copiesRequested").asInt())
                .isEqualTo(1);
        assertMarked(pending, "DRAFT");
        assertMarked(superseded, "DRAFT");
        assertMarked(embargoed, "EMBARGOED");
        eventually("all is made again")
                .until(() -> site.postgres.count("articles", "files where marks like '%pending%'")
                                + site.postgres.count("articles", "copies where marking like '%pending%'")
                        == 0);
        assertThat(recoverInPages()).containsOnlyKeys(removed.fileId());
        team.author()
                .patch(superseded.path(), Map.of("title", "After the restore"))
                .expect(200);
        assertThat(versionOf(superseded)).isGreaterThan(lostVersion);
    }

    private Map<String, JsonNode> recoverInPages() {
        Map<String, JsonNode> findings = new HashMap<>();
        String cursor = "";
        do {
            Response page = site.galley
                    .admin()
                    .post("/recovery?limit=2&cursor=" + cursor)
                    .expect(200);
            page.items().forEach(finding -> findings.put(finding.path("fileId").asText(), finding));
            cursor = page.json().path("next").asText("");
        } while (!cursor.isEmpty());
        return findings;
    }

    private void assertMarked(Work work, String text) {
        assertThat(Pdfs.pageTexts(team.author()
                        .getWhenReady(work.file() + "/content")
                        .expect(200)
                        .bytes()))
                .hasSize(2)
                .allMatch(page -> page.contains(text));
    }

    private long versionOf(Work work) {
        return Long.parseLong(
                team.author().get(work.path()).expect(200).header("ETag").replaceAll("\\D*(\\d+).*", "$1"));
    }
}
