package dev.galley.articles.file.client;

import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.file.application.InMemoryThumbnails;
import dev.galley.articles.file.application.Thumbnails;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.LoopbackServer;
import dev.galley.articles.input.domain.Refusal;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemoteThumbnailsTest {

    private static final Marking.Ready COPY = Examples.ready("marks/1");

    @AutoClose
    private final LoopbackServer server = new LoopbackServer();

    private final Thumbnails thumbnails = new RemoteThumbnails(server.clients());

    @Test
    void theCopysKeyIsSentAndTheAnswerIsTheThumbnail() {
        server.answer(200, "PNG");

        assertThat(await(thumbnails.of(COPY))).asString(UTF_8).isEqualTo("PNG");
        assertThat(server.onlyRequest())
                .isEqualTo(new LoopbackServer.Request(
                        "POST",
                        "/internal/pictures",
                        "Bearer " + LoopbackServer.SERVICE_SECRET,
                        "text/plain",
                        "marks/1"));
    }

    @ParameterizedTest
    @CsvSource({"422, NOT_FOUND", "503, UNAVAILABLE"})
    void aCopyThatCannotBeDrawnIsToldFromAServiceThatFails(int status, Refusal.Kind kind) {
        server.answer(status, "{}");

        assertRefused(kind, () -> thumbnails.of(COPY));
    }

    @Test
    void theInMemoryAdapterAnswersAlike() {
        InMemoryThumbnails inMemory = new InMemoryThumbnails();
        assertRefused(NOT_FOUND, () -> inMemory.of(COPY));

        inMemory.add(COPY, "PNG".getBytes(UTF_8));
        assertThat(await(inMemory.of(COPY))).asString(UTF_8).isEqualTo("PNG");
    }
}
