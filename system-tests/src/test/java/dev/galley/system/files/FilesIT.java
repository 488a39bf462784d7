package dev.galley.system.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.Concurrently;
import dev.galley.testing.Eventually;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import dev.galley.testing.api.User;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SystemTest
class FilesIT {

    private static final int CHUNK = 1 << 16;

    private final Galley galley;
    private final Team team;
    private final User author;

    FilesIT(Galley galley) {
        this.galley = galley;
        this.team = Team.of(galley);
        this.author = team.author();
    }

    /** article-service has a heap of 384 MB, so two of these at once could not be held in it. */
    @Test
    void theLargestFileStreamsBothWaysAndOneByteMoreIsRefused(@TempDir Path folder) throws IOException {
        Path largest = folder.resolve("data.bin");
        String draft = team.articleIn("draft");
        try (RandomAccessFile file = new RandomAccessFile(largest.toFile(), "rw")) {
            // Each chunk begins with its own offset, so one that is repeated or out of place shows.
            for (long offset = 0; offset < 256 << 20; offset += CHUNK) {
                file.seek(offset);
                file.write(ByteBuffer.allocate(Long.BYTES).putLong(offset).array());
            }
            file.setLength(256 << 20);
            String stored = "/files/"
                    + author.upload(draft + "/files", Form.withFile(largest).field("watermark", "false"))
                            .expect(201)
                            .id();

            // Together, the two are larger than the service's heap.
            List<String> routes = List.of("/original", "/content");
            assertThat(Concurrently.call(
                            2, number -> firstDifference(largest, author.stream(stored + routes.get(number)))))
                    .containsOnly(-1L);

            file.setLength((256 << 20) + 1);
            author.upload(draft + "/files", largest).expectProblem(413, "file-size", "268435456");
        }
        author.delete(draft).expect(204);
    }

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
    void aMovedFileKeepsItsIdAndBytesAndOutlivesItsFormerArticle() {
        byte[] pdf = Pdfs.withPages(2);
        ArticleWithFile moved = team.articleWithFile("draft", Form.withFile("a.pdf", pdf));
        String left = author.upload(moved.path() + "/files", Form.withFile("b.pdf", pdf))
                .expect(201)
                .id();
        String target = team.articleIn("draft");

        author.patch(
                        moved.filePath(),
                        Map.of("articleId", team.articleIn("review").replace("/articles/", "")))
                .expectProblem(409);
        author.patch(moved.filePath(), Map.of("articleId", target.replace("/articles/", "")))
                .expect(200);
        author.delete(moved.path()).expect(204);

        Eventually.eventually("the file left behind is deleted")
                .until(() -> objectsOf(left).isEmpty());
        assertThat(author.get(target).text("/files/0/id")).isEqualTo(moved.fileId());
        assertThat(author.get(moved.filePath() + "/original").expect(200).bytes())
                .isEqualTo(pdf);
        assertThat(Pdfs.pageTexts(author.getWhenReady(moved.filePath() + "/content")
                        .expect(200)
                        .bytes()))
                .allMatch(page -> page.contains("DRAFT"));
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
    void aSupersededMarkIsDeletedAndThenARemovedFileWithAllItsObjects() {
        ArticleWithFile article = team.articleWithFile("draft");
        author.getWhenReady(article.filePath() + "/content").expect(200);
        List<String> first = objectsOf(article.fileId());

        author.patch(article.path(), Map.of("title", "Another title")).expect(200);
        author.getWhenReady(article.filePath() + "/content").expect(200);

        Eventually.eventually("only the original and the new mark are left")
                .untilAsserted(
                        () -> assertThat(objectsOf(article.fileId())).hasSize(2).isNotEqualTo(first));
        author.get(article.filePath() + "/content").expect(200);
        author.delete(article.filePath()).expect(204);
        author.get(article.filePath()).expectProblem(404);
        Eventually.eventually("nothing is left")
                .until(() -> objectsOf(article.fileId()).isEmpty());
    }

    @Test
    void anUploadThatIsStoredAndThenRefusedLeavesNoObject() {
        String files = team.articleIn("draft") + "/files";
        byte[] content = new byte[77_777];
        Path originals = galley.data().resolve("s3/galley/originals");

        author.with("If-Match", "\"0\"")
                .upload(files, Form.withFile("a.pdf", content))
                .expectProblem(412);

        Eventually.eventually("the original is deleted")
                .until(() -> Stream.ofNullable(originals.toFile().listFiles())
                        .flatMap(Stream::of)
                        .noneMatch(object -> object.length() == content.length));
    }

    private List<String> objectsOf(String fileId) {
        Path bucket = galley.data().resolve("s3/galley");
        return Eventually.eventually("the bucket holds still")
                .ignoreExceptions()
                .until(
                        () -> {
                            try (Stream<Path> all = Files.walk(bucket)) {
                                return all.filter(Files::isRegularFile)
                                        .map(object -> bucket.relativize(object).toString())
                                        .filter(key -> key.contains(fileId))
                                        .sorted()
                                        .toList();
                            }
                        },
                        Objects::nonNull);
    }

    /** The offset of the first byte that differs, or -1. The download is compared as it arrives, and never stored. */
    private static long firstDifference(Path file, InputStream download) {
        try (download;
                InputStream expected = Files.newInputStream(file)) {
            for (long offset = 0; ; offset += CHUNK) {
                byte[] chunk = expected.readNBytes(CHUNK);
                int difference = Arrays.mismatch(chunk, download.readNBytes(CHUNK));
                if (difference >= 0) {
                    return offset + difference;
                }
                if (chunk.length == 0) {
                    return -1;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
