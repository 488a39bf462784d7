package dev.galley.system.record;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ChildProcess;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import dev.galley.testing.Checkout;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SystemTest
class EditorialRecordIT {

    private final Galley galley;
    private final Team team;

    EditorialRecordIT(Galley galley) {
        this.galley = galley;
        this.team = Team.of(galley);
    }

    @Test
    void aCommentIsMailedToThoseWhoTakePart() {
        String article = team.articleIn("review");
        team.reviewer()
                .post(article + "/request-changes", Map.of("comment", "Cite the source"))
                .expect(200);
        team.advance(article, "review");
        String words = "Now cited " + Team.uniqueWord();

        team.author().post(article + "/comments", Map.of("comment", words)).expect(201);

        galley.mailbox().await(team.reviewer().email(), mail -> mail.text().contains(words));
    }

    @Test
    void theHistoryProvesWhoApprovedWhatAndIsCheckedOffline(@TempDir Path folder) throws Exception {
        ArticleWithFile article = team.articleWithFile("review");
        team.reviewer().getWhenReady(article.filePath() + "/content").expect(200);
        String digest = team.reviewer()
                .post(article.path() + "/approve", Map.of("comment", "Größen geprüft"))
                .expect(200)
                .text("/digest");
        String head;
        try (Topic topic = galley.topic("galley.articles.v1")) {
            head = topic.await(article.id(), "dev.galley.article.approved")
                    .get(3)
                    .data()
                    .get("historyHead")
                    .asText();
        }

        Response export = team.author().get(article.path() + "/history/export").expect(200);

        assertThat(export.items())
                .isEqualTo(team.author().get(article.path() + "/history").items())
                .extracting(item -> item.get("action").asText())
                .containsExactly("drafted", "edited", "submitted", "downloaded", "approved");
        assertThat(List.of(export.text("/items/4/actor"), export.text("/items/4/digest"), export.text("/head")))
                .containsExactly(team.reviewer().username(), digest, head);
        assertThat(verify(Files.writeString(folder.resolve("true.json"), export.body()), head))
                .startsWith("0 The history is intact");
        assertThat(verify(
                        Files.writeString(
                                folder.resolve("false.json"),
                                export.body().replace(team.reviewer().username(), "someone")),
                        head))
                .startsWith("1 Entry 4 was altered");
    }

    private static String verify(Path file, String head) {
        try (ChildProcess command = new ChildProcess(new ProcessBuilder(
                Checkout.ROOT.resolve("galley").toString(), "verify", "--head", head, file.toString()))) {
            return command.awaitExit() + " "
                    + command.output().get(command.output().size() - 1);
        }
    }
}
