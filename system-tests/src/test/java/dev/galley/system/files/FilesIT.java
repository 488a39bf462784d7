package dev.galley.system.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ClassOrder;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.Concurrently;
import dev.galley.testing.Eventually;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import dev.galley.testing.api.User;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SystemTest
@Order(ClassOrder.BUSY)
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
