package dev.galley.marking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.marking.scratch.TempFolder;
import dev.galley.marking.storage.InMemoryBucket;
import dev.galley.watermark.Copies;
import dev.galley.watermark.Mark;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.Watermarker;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two routes that article-service calls, over real HTTP. */
@QuarkusTest
@TestProfile(WithoutServers.class)
class InternalRoutesTest {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String markedCopy = "marks/" + UUID.randomUUID() + "/1-0a";
    private final InMemoryBucket bucket;
    private final Watermarker engine;

    @TestHTTPResource("/internal/traces")
    URI traces;

    @TestHTTPResource("/internal/pictures")
    URI pictures;

    InternalRoutesTest(InMemoryBucket bucket, Watermarker engine) {
        this.bucket = bucket;
        this.engine = engine;
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"Bearer the-api-token-of-an-administrator", WithoutServers.SECRET})
    void onlyTheServiceSecretOpensTheRoutes(String authorization) throws Exception {
        bucket.add(markedCopy, SampleFiles.pdf());

        assertThat(post(traces, authorization, SampleFiles.pdf()).statusCode()).isEqualTo(401);
        assertThat(post(pictures, authorization, markedCopy.getBytes(UTF_8)).statusCode())
                .isEqualTo(401);
    }

    @Test
    void thePreviousSecretIsAcceptedDuringARotation() throws Exception {
        assertThat(post(traces, "Bearer " + WithoutServers.PREVIOUS_SECRET, new byte[0])
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void aPersonalCopyIsAnsweredWithItsCode() throws Exception {
        assertThat(text(trace(personalCopy("7F3KQ-M92XD")), 200)).isEqualTo("{\"codes\":[\"7F3KQ-M92XD\"]}");
    }

    @Test
    void anUnmarkedOrEmptyFileHasNoCodes() throws Exception {
        assertThat(text(trace(SampleFiles.pdf()), 200)).isEqualTo("{\"codes\":[]}");
        assertThat(text(trace(new byte[0]), 200)).isEqualTo("{\"codes\":[]}");
    }

    @Test
    void aSearchThatALimitStoppedIsNotAnsweredAsNoMatch() throws Exception {
        assertThat(text(trace(SampleFiles.pdfWithContent("q Q ".repeat(20_000))), 422))
                .startsWith("{\"detail\":")
                .contains("limit of 65,536 bytes");
    }

    @Test
    void aMarkedCopyIsAnsweredWithItsThumbnail() throws Exception {
        bucket.add(markedCopy, SampleFiles.pdf());

        HttpResponse<byte[]> response = thumbnail(markedCopy);

        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type")).contains("image/png");
        assertThat(ImageIO.read(new ByteArrayInputStream(response.body())).getHeight())
                .isEqualTo(800);
    }

    @Test
    void aPageThatCannotBeRenderedIsAnsweredWithTheReason() throws Exception {
        bucket.add(markedCopy, "Only some words".getBytes(UTF_8));

        assertThat(text(thumbnail(markedCopy), 422)).isEqualTo("The first page cannot be drawn.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"originals/%s", "copies/%s/0a-0b/base", "marks/%s/1-0a.png"})
    void onlyAMarkedCopyGetsAThumbnail(String keyFormat) throws Exception {
        String key = keyFormat.formatted(UUID.randomUUID());
        bucket.add(key, SampleFiles.pdf());

        assertThat(thumbnail(key).statusCode()).isEqualTo(400);
    }

    private byte[] personalCopy(String code) throws IOException {
        try (TempFolder folder = new TempFolder(Files.createTempDirectory("copy"))) {
            Path original = Files.write(folder.file("original"), SampleFiles.pdf());
            Copies copies = engine.prepare(original, Mark.text("DRAFT"), folder.file("base"));
            ByteArrayOutputStream copy = new ByteArrayOutputStream();
            Files.copy(folder.file("base"), copy);
            copies.write(new Recipient("Ada", "ada@example.org", code), copy);
            return copy.toByteArray();
        }
    }

    private HttpResponse<byte[]> trace(byte[] file) throws Exception {
        return post(traces, "Bearer " + WithoutServers.SECRET, file);
    }

    private HttpResponse<byte[]> thumbnail(String key) throws Exception {
        return post(pictures, "Bearer " + WithoutServers.SECRET, key.getBytes(UTF_8));
    }

    private static HttpResponse<byte[]> post(URI route, String authorization, byte[] body) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(route)
                .header("Content-Type", "application/octet-stream")
                .POST(BodyPublishers.ofByteArray(body));
        if (authorization != null) {
            request.header("Authorization", authorization);
        }
        return HTTP.send(request.build(), BodyHandlers.ofByteArray());
    }

    private static String text(HttpResponse<byte[]> response, int expectedStatus) {
        assertThat(response.statusCode()).isEqualTo(expectedStatus);
        return new String(response.body(), UTF_8);
    }
}
