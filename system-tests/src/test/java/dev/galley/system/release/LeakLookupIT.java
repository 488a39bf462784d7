package dev.galley.system.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Recipient;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import dev.galley.testing.api.User;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SystemTest
class LeakLookupIT {

    @Test
    void aFoundFileOrATypedCodeNamesItsRecipientEvenAfterTheArticleIsGone(Galley galley) {
        Team team = Team.of(galley);
        ArticleWithFile article = team.articleWithFile("scheduled");
        Recipient leaker = Recipient.named("Second Example");
        String id = Recipient.addAll(
                        team, article, Recipient.named("First Example"), leaker, Recipient.named("Third Example"))
                .text("/items/1/id");
        byte[] leaked = leaker.downloadCopy(galley, article).expect(200).bytes();
        String code = Recipient.codePrintedIn(leaked);
        team.editor().post(article.path() + "/withdraw").expect(200);
        team.editor().delete(article.path()).expect(204);

        Response byFile = team.editor()
                .upload("/traces", Form.withFile("found.pdf", leaked))
                .expect(200);
        Response byCode = team.editor()
                .post(
                        "/traces",
                        Map.of(
                                "code",
                                code.toLowerCase(Locale.ROOT).replace('0', 'O').replace('-', ' ')))
                .expect(200);

        assertThat(byFile.json().get("matches")).hasSize(1);
        assertThat(byFile.body())
                .contains("\"kind\":\"recipient\"")
                .isEqualTo(byCode.body().replace("\"method\":\"code\"", "\"method\":\"file\""));
        assertThat(Stream.of("/recipient/id", "/recipient/email", "/articleId", "/fileId")
                        .map(field -> byFile.text("/matches/0" + field)))
                .containsExactly(id, leaker.email(), article.id(), article.fileId());
        Response misread = team.editor()
                .post("/traces", Map.of("code", (code.startsWith("A") ? "B" : "A") + code.substring(1)))
                .expect(200);
        assertThat(misread.json().get("matches")).isEmpty();
        assertThat(misread.text("/note")).contains("misread");
    }

    @Test
    void anUnknownFileOrCodeGivesNoMatch(Galley galley) {
        User editor = Team.of(galley).editor();

        assertThat(Stream.of(
                        editor.upload("/traces", Form.withFile("a.pdf", Pdfs.withPages(1))),
                        editor.upload("/traces", Form.withFile("a.pdf", "no PDF".getBytes(UTF_8))),
                        editor.post("/traces", Map.of("code", "00000-00000"))))
                .allSatisfy(answer ->
                        assertThat(answer.expect(200).json().get("matches")).isEmpty());
        editor.post("/traces", Map.of("code", "7F3")).expectProblem(422, "code");
    }
}
