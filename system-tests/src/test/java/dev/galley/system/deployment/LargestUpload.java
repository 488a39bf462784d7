package dev.galley.system.deployment;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ClusterGalley;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Recipient;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.SplittableRandom;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/**
 * Takes a scan of the largest size allowed through every step that handles its bytes: upload, mark, personal copy,
 * download and leak lookup. {@code deploy/test-kubernetes} runs this in a pod, and then looks at the services' memory.
 */
public final class LargestUpload {
    private static final int LIMIT = 256 << 20;
    private static final int PAGES = 256;
    private static final int WIDTH = 1024;
    /** One row short of a mebibyte, which leaves room for the rest of the file. */
    private static final int HEIGHT = 1023;

    private static final Duration PATIENCE = Duration.ofMinutes(8);

    private LargestUpload() {}

    public static void main(String[] arguments) throws IOException {
        var cluster = new ClusterGalley();
        Galley galley = cluster.galley();
        Team team = Team.of(galley);
        Path file = galley.data().resolve("scan.pdf");
        writeScan(file);
        long size = Files.size(file);
        assertThat(size).isBetween(LIMIT - (1L << 20), (long) LIMIT);

        String draft = team.articleIn("draft");
        Response uploaded = team.author()
                .withTimeout(PATIENCE)
                .upload(draft + "/files", file)
                .expect(201);
        var article = new ArticleWithFile(uploaded.text("/articleId"), uploaded.id());
        eventually("the mark")
                .atMost(PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> !team.author()
                        .get(article.filePath())
                        .text("/marking/status")
                        .equals("pending"));
        team.advance(draft, "scheduled");
        Recipient reader = Recipient.named("Ada Example");
        Recipient.addAll(team, article, reader);
        eventually("the recipient's mail")
                .atMost(PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> {
                    cluster.collectMail();
                    return !galley.mailbox().to(reader.email()).isEmpty();
                });
        String link = URI.create(reader.awaitLink(galley)).getPath();
        try (InputStream copy = galley.anonymous().stream(link + article.filePath())) {
            Files.copy(copy, file, StandardCopyOption.REPLACE_EXISTING);
        }

        assertThat(Files.size(file)).isGreaterThan(size);
        assertThat(Pdfs.pageTexts(Files.readAllBytes(file)))
                .hasSize(PAGES)
                .allMatch(page -> page.contains("EMBARGOED") && page.contains("Ada"));
        assertThat(team.editor()
                        .withTimeout(PATIENCE)
                        .upload("/traces", file)
                        .expect(200)
                        .text("/matches/0/recipient/email"))
                .isEqualTo(reader.email());
        Files.delete(file);
        System.out.println(size);
    }

    private static void writeScan(Path file) throws IOException {
        var random = new SplittableRandom(1);
        byte[] pixels = new byte[WIDTH * HEIGHT];
        try (var document = new PDDocument(IOUtils.createTempFileOnlyStreamCache())) {
            for (int number = 0; number < PAGES; number++) {
                random.nextBytes(pixels);
                var page = new PDPage();
                document.addPage(page);
                try (var content = new PDPageContentStream(document, page)) {
                    content.drawImage(grayImage(document, pixels), 0, 0, 612, 792);
                }
            }
            document.save(file.toFile());
        }
    }

    private static PDImageXObject grayImage(PDDocument document, byte[] pixels) throws IOException {
        var image = new PDImageXObject(document);
        image.setWidth(WIDTH);
        image.setHeight(HEIGHT);
        image.setBitsPerComponent(8);
        image.setColorSpace(PDDeviceGray.INSTANCE);
        try (OutputStream out = image.getCOSObject().createRawOutputStream()) {
            out.write(pixels);
        }
        return image;
    }
}
