package dev.galley.system.benchmarks;

import static dev.galley.system.benchmarks.Stopwatch.report;

import dev.galley.system.harness.Galley;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Releases a 22 MB scan to 1,000 and then to 10,000 recipients, on a system that has just started. */
class ReleaseBenchmark {

    private static final Duration POLL = Duration.ofMillis(250);

    @Test
    void release(@TempDir Path folder) throws IOException {
        byte[] scan = scan();
        report("size of the scan", scan.length / 1e6, "MB");
        try (Galley galley = Galley.start(folder.resolve("data"), Map.of())) {
            release(galley, scan, 1_000);
            release(galley, scan, 10_000);
            embargo(galley);
        }
    }

    private static void release(Galley galley, byte[] scan, int count) throws IOException {
        Team team = Team.of(galley);
        ArticleWithFile article = team.articleWithFile("scheduled", Form.withFile("scan.pdf", scan));
        team.editor().getWhenReady(article.filePath() + "/content").expect(200);
        String other = team.articleIn("draft");
        List<Map<String, String>> list = IntStream.range(0, count)
                .mapToObj(number -> Map.of("name", "Reader " + number, "email", "reader" + number + "@example.org"))
                .toList();
        Path copies = galley.data().resolve("s3/galley/copies/" + article.fileId());
        Supplier<Integer> ready = () -> team.editor()
                .get(article.path() + "/recipients?limit=1")
                .json()
                .at("/counts/ready")
                .asInt();
        long mails = mailsIn(galley);
        long start = System.nanoTime();

        report(
                count + " recipients: the request is answered",
                Stopwatch.seconds(() -> team.editor()
                        .post(article.path() + "/recipients", Map.of("recipients", list))
                        .expect(201)),
                "s");
        Stopwatch.until(() -> ready.get() >= count / 5, POLL);
        report(
                count + " recipients: meanwhile, another article's upload is marked",
                Stopwatch.seconds(() -> {
                    String file = "/files/"
                            + team.author()
                                    .upload(other + "/files", Form.withFile("other.pdf", Pdfs.withPages(30)))
                                    .expect(201)
                                    .id();
                    Stopwatch.until(
                            () -> team.author()
                                    .get(file)
                                    .text("/marking/status")
                                    .equals("ready"),
                            Duration.ofMillis(50));
                }),
                "s");
        report(
                count + " recipients: meanwhile, a review request is taken by the mail server",
                Stopwatch.seconds(() -> {
                    team.advance(other, "review");
                    String sent = "/deliveries?state=sent&type=dev.galley.article.submitted&articleId="
                            + other.replace("/articles/", "");
                    Stopwatch.until(() -> !team.editor().get(sent).items().isEmpty(), Duration.ofMillis(50));
                }),
                "s");
        Stopwatch.until(() -> ready.get() == count, POLL);
        report(count + " recipients: all are ready", (System.nanoTime() - start) / 1e9, "s");
        Stopwatch.until(() -> mailsIn(galley) - mails >= count, POLL);
        report(count + " recipients: all are mailed", (System.nanoTime() - start) / 1e9, "s");
        try (Stream<Path> objects = Files.walk(copies)) {
            report(
                    count + " recipients: storage added",
                    objects.filter(Files::isRegularFile)
                                    .mapToLong(object -> object.toFile().length())
                                    .sum()
                            / 1e6,
                    "MB");
        }
    }

    private static void embargo(Galley galley) {
        Team team = Team.of(galley);
        report(
                "longest of 5 waits from an embargo's end to a public, marked file",
                IntStream.range(0, 5)
                                .mapToLong(round -> {
                                    ArticleWithFile article = team.articleWithFile("reviewed");
                                    Instant time = Instant.now().plusSeconds(2);
                                    team.editor()
                                            .post(
                                                    article.path() + "/publish",
                                                    Map.of("publicationDate", time.toString()))
                                            .expect(200);
                                    Stopwatch.until(
                                            () -> galley.anonymous()
                                                            .get(article.filePath() + "/content")
                                                            .status()
                                                    == 200,
                                            Duration.ofMillis(10));
                                    return Duration.between(time, Instant.now()).toMillis();
                                })
                                .max()
                                .orElseThrow()
                        / 1e3,
                "s");
    }

    private static long mailsIn(Galley galley) throws IOException {
        try (Stream<Path> mails = Files.list(galley.data().resolve("mail"))) {
            return mails.count();
        }
    }

    /** Forty pages of grey noise, which JPEG cannot shrink. */
    private static byte[] scan() throws IOException {
        Random random = new Random(1);
        try (PDDocument document = new PDDocument();
                var bytes = new ByteArrayOutputStream()) {
            for (int number = 0; number < 40; number++) {
                var image = new BufferedImage(850, 1200, BufferedImage.TYPE_BYTE_GRAY);
                byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
                IntStream.range(0, pixels.length).forEach(pixel -> pixels[pixel] = (byte) random.nextInt(150, 255));
                var page = new PDPage();
                document.addPage(page);
                try (var content = new PDPageContentStream(document, page)) {
                    content.drawImage(JPEGFactory.createFromImage(document, image, 0.885f), 0, 0, 612, 792);
                }
            }
            document.save(bytes);
            return bytes.toByteArray();
        }
    }
}
