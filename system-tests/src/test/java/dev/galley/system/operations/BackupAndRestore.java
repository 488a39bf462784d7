package dev.galley.system.operations;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.harness.ProcessSuspender;
import dev.galley.testing.Checkout;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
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
final class BackupAndRestore {
    private final ProductionSystem system;
    private final Team team;
    private final ArticleWithFile embargoed;
    private final ArticleWithFile superseded;
    private final ArticleWithFile removed;
    private ArticleWithFile pending;
    private long lostVersion;

    BackupAndRestore(ProductionSystem system, ArticleWithFile embargoed) {
        this.system = system;
        this.team = Team.of(system.galley);
        this.embargoed = embargoed;
        superseded = team.articleWithFile("draft");
        removed = team.articleWithFile("draft");
        Stream.of(embargoed, superseded, removed)
                .forEach(article -> team.author()
                        .getWhenReady(article.filePath() + "/content")
                        .expect(200));
    }

    void backUpDatabases(ProcessHandle watermarkService) {
        ProcessSuspender.whileSuspended(List.of(watermarkService), () -> {
            pending = team.articleWithFile("draft");
            eventually("the request has left the outbox").until(() -> system.postgres.count("articles", "outbox") == 0);
            assertThatNoException().isThrownBy(system.postgres::backUp);
        });
        eventually("the connections are back")
                .until(() -> team.author().get(pending.filePath() + "/content").status() == 200);
    }

    void makeChangesThatWillBeLost() {
        eventually("the pool has shed its dead connections")
                .until(() -> team.author().post(superseded.path() + "/submit").status() == 200);
        team.author().post(embargoed.path() + "/withdraw").expect(200);
        team.author().delete(removed.filePath()).expect(204);
        team.author().getWhenReady(superseded.filePath() + "/content").expect(200);
        lostVersion = versionOf(superseded);
        eventually("what is no longer used is deleted").until(() -> system.postgres.count("articles", "discards") == 0);
    }

    /** With the services stopped. */
    void restore() throws Exception {
        system.postgres.restore();
        try (Admin kafka = system.kafka.admin(SecuredKafka.PASSWORD)) {
            kafka.deleteTopics(kafka.listTopics().names().get()).all().get();
        }
        Matcher block = Pattern.compile("```sql\n(update .*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Checkout.ROOT.resolve("docs/backup.md")));
        assertThat(block.find()).as("The runbook has its SQL").isTrue();
        system.postgres.run("articles", block.group(1));
    }

    void recover() {

        assertThat(team.author().get(pending.filePath()).text("/marking/status"))
                .isEqualTo("pending");

        Map<String, JsonNode> findings = recoverInPages();

        assertThat(findings.get(removed.fileId()).path("originalMissing").asBoolean())
                .isTrue();
        assertThat(findings.get(embargoed.fileId()).path("copiesRequested").asInt())
                .isEqualTo(1);
        assertMarked(pending, "DRAFT");
        assertMarked(superseded, "DRAFT");
        assertMarked(embargoed, "EMBARGOED");
        eventually("all is made again")
                .until(() -> system.postgres.count("articles", "files where marks like '%pending%'")
                                + system.postgres.count("articles", "copies where marking like '%pending%'")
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
            Response page = system.galley
                    .admin()
                    .post("/recovery?limit=2&cursor=" + cursor)
                    .expect(200);
            page.items().forEach(finding -> findings.put(finding.path("fileId").asText(), finding));
            cursor = page.json().path("next").asText("");
        } while (!cursor.isEmpty());
        return findings;
    }

    private void assertMarked(ArticleWithFile article, String text) {
        assertThat(Pdfs.pageTexts(team.author()
                        .getWhenReady(article.filePath() + "/content")
                        .expect(200)
                        .bytes()))
                .hasSize(2)
                .allMatch(page -> page.contains(text));
    }

    private long versionOf(ArticleWithFile article) {
        return Long.parseLong(
                team.author().get(article.path()).expect(200).header("ETag").replaceAll("\\D*(\\d+).*", "$1"));
    }
}
