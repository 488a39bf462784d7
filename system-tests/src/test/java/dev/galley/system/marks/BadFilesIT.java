package dev.galley.system.marks;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.SampleArticle;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.Team;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a refusal does across the services. watermark-service's {@code MarkFileTest} has the other causes. */
@SystemTest
class BadFilesIT {

    @Test
    void aBadFileFailsWithItsCauseIsKeptAndHoldsUpNoOther(Galley galley) {
        byte[] content = Pdfs.needingAPassword();
        SampleArticle article = SampleArticle.newDraft(galley);

        String bad = article.attach(Form.withFile("<b>bad.pdf", content));
        String good = article.attach();

        assertThat(article.markedPagesOf(good)).allMatch(page -> page.contains("DRAFT"));
        String reason = awaitFailure(article, bad);
        assertThat(reason).contains("password");
        Mail mail = article.awaitMail(article.author().email(), "File held back");
        assertThat(mail.text()).contains("<b>bad.pdf", reason);
        assertThat(mail.html()).contains("&lt;b&gt;bad.pdf");
        assertThat(article.author()
                        .get("/files/" + bad + "/original")
                        .expect(200)
                        .bytes())
                .isEqualTo(content);
        assertThat(article.author().get("/files/" + bad + "/content").status()).isBetween(400, 499);
    }

    @Test
    void aFileThatIsCutShortStopsTheAuthorsPageAndTheApproval(Galley galley) {
        Team team = Team.of(galley);
        byte[] whole = Pdfs.withPages(3);
        Team.ArticleWithFile article =
                team.articleWithFile("draft", Form.withFile("tables.pdf", Arrays.copyOf(whole, whole.length / 2)));
        team.author().getWhenReady(article.filePath() + "/content").expectProblem(409, "mark-failed", "cut-short");
        ScriptlessBrowser author = ScriptlessBrowser.signedIn(galley, team.author());

        assertThat(author.get(article.path()).expect(200).body()).contains("could not be marked", "export it again");
        assertThat(author.post(article.path() + "/steps", Map.of("step", "submit"))
                        .expect(409)
                        .body())
                .contains("tables.pdf");
        team.author().post(article.path() + "/submit").expect(200);
        team.reviewer().post(article.path() + "/approve").expectProblem(409, "tables.pdf", "cut-short");

        Response checks = team.reviewer().get(article.path() + "/checks").expect(200);
        assertThat(Stream.of("kind", "severity", "fileId", "code").map(field -> checks.text("/items/0/" + field)))
                .containsExactly("mark-failed", "error", article.fileId(), "cut-short");
    }

    private static String awaitFailure(SampleArticle article, String file) {
        Response answer = eventually("the file has failed")
                .until(
                        () -> article.author().get("/files/" + file),
                        found -> found.text("/marking/status").equals("failed"));
        return answer.text("/marking/reason");
    }
}
