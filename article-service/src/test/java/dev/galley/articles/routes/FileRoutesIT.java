package dev.galley.articles.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Concurrently;
import dev.galley.testing.Eventually;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team.ArticleWithFile;
import dev.galley.testing.api.User;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URLDecoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class FileRoutesIT extends RouteTest {

    private final User author = team.author();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Größe; 100% <b>報告</b>.pdf | b>.pdf
            Größe; 100%, a=b 報告.pdf   | Größe; 100%, a=b 報告.pdf
            The "final" one.pdf        | The "final" one.pdf
            ../../etc/passwd           | passwd
            """)
    void aFileNameStaysText(String sent, String kept) {
        ArticleWithFile article = team.articleWithFile("draft", Form.withFile(sent, Pdfs.withPages(1)));

        String disposition =
                author.get(article.filePath() + "/original").expect(200).header("Content-Disposition");

        assertThat(author.get(article.filePath()).text("/name")).isEqualTo(kept);
        assertThat(disposition).matches("attachment; filename=\"[\\w .()-]+\"; filename\\*=UTF-8''[\\w.%-]+");
        assertThat(URLDecoder.decode(disposition.replaceFirst(".*''", ""), UTF_8))
                .isEqualTo(kept);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            position      | middle       | position must be one of
            watermark     | maybe        | watermark must be one of
            watermarkText | For {reader} | unknown placeholder {reader}
            watermarkTxt  | Typo         | watermarkTxt is not a field
            """)
    void aBadFieldIsRefusedWhenItIsEntered(String field, String value, String cause) {
        author.upload(
                        team.articleIn("draft") + "/files",
                        Form.withFile("a.pdf", Pdfs.withPages(1)).field(field, value))
                .expectProblem(422, cause);
    }

    @Test
    void aBadUploadLeavesNoFile() {
        String files = team.articleIn("draft") + "/files";
        String cutShort =
                "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.pdf\"\r\n\r\n%PDF-1.7 and then nothing";

        author.post(files, Map.of()).expectProblem(415, "multipart");
        author.upload(files, new Form().field("position", "top")).expectProblem(422, "file is required");
        author.upload(files, Form.withFile("a.pdf", new byte[0])).expectProblem(422, "file is empty");
        author.upload(files, Form.withFile("a.pdf", Pdfs.withPages(1)).field("watermarkText", "x".repeat(501)))
                .expectProblem(413, "mark-text");
        author.send("POST", files, "multipart/form-data; boundary=b", BodyPublishers.ofString(cutShort))
                .expectProblem(400, "multipart");
        author.send("POST", files, "multipart/form-data", BodyPublishers.ofString(cutShort))
                .expectProblem(400, "multipart");
        author.upload(team.articleIn("review") + "/files", Form.withFile("a.pdf", new byte[5 << 20]))
                .expectProblem(409);

        assertThat(author.get(files).items()).isEmpty();
    }

    @Test
    void anArticleTakesAHundredFilesAndNoMore() {
        String draft = team.articleIn("draft");
        Supplier<Response> upload = () -> author.upload(
                draft + "/files", Form.withFile("note.txt", new byte[] {'x'}).field("watermark", "false"));
        Concurrently.call(
                2,
                each -> Stream.generate(upload)
                        .limit(49)
                        .map(answer -> answer.expect(201))
                        .toList());

        assertThat(Concurrently.call(4, number -> upload.get()))
                .extracting(Response::status)
                .containsExactlyInAnyOrder(201, 201, 413, 413);
    }

    @Test
    void whoeverUploadedAFileCannotApproveTheArticleThatItIsMovedTo() {
        User both = galley.newUser("editor", "reviewer");
        String file = both.upload(team.articleIn("draft") + "/files", Form.withFile("a.pdf", Pdfs.withPages(1)))
                .expect(201)
                .id();
        String target = team.articleIn("draft");

        author.patch("/files/" + file, Map.of("articleId", target.replace("/articles/", "")))
                .expect(200);

        both.post(team.advance(target, "review") + "/approve").expectProblem(403, "self-approval");
    }

    @Test
    void simultaneousDownloadsAreEachEnteredAndLaterRangesAreNot() {
        ArticleWithFile article = team.articleWithFile("draft");

        Concurrently.call(
                30, number -> author.get(article.filePath() + "/original").expect(200));
        author.with("Range", "bytes=9-").get(article.filePath() + "/original").expect(206);
        team.editor()
                .with("Range", "bytes=9-")
                .get(article.filePath() + "/original")
                .expect(206);

        assertThat(author.get(article.path() + "/history").items())
                .filteredOn(entry -> entry.get("action").asText().equals("downloaded"))
                .hasSize(31);
    }

    @Test
    void anUploadThatIsStoredAndThenRefusedLeavesNoObject() {
        String files = team.articleIn("draft") + "/files";
        byte[] content = new byte[77_777];
        Path originals = galley.bucketFolder().resolve("originals");

        author.with("If-Match", "\"0\"")
                .upload(files, Form.withFile("a.pdf", content))
                .expectProblem(412);

        Eventually.eventually("the original is deleted")
                .until(() -> Stream.ofNullable(originals.toFile().listFiles())
                        .flatMap(Stream::of)
                        .noneMatch(object -> object.length() == content.length));
    }
}
