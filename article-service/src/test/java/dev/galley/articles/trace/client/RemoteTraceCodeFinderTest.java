package dev.galley.articles.trace.client;

import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.LIMIT_EXCEEDED;
import static dev.galley.articles.input.domain.Refusal.Kind.UNAVAILABLE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.fixture.LoopbackServer;
import dev.galley.articles.trace.application.TraceCodeFinder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the contract cannot make the real service do. */
class RemoteTraceCodeFinderTest {

    @AutoClose
    private final LoopbackServer server = new LoopbackServer();

    private final TraceCodeFinder finder = new RemoteTraceCodeFinder(server.clients(), new ObjectMapper());
    private Path found;

    @BeforeEach
    void writeTheFoundFile(@TempDir Path folder) throws IOException {
        found = Files.writeString(folder.resolve("found.pdf"), "%PDF-1.7");
    }

    @Test
    void fieldsBesideTheCodesAreIgnored() {
        server.answer(200, "{\"codes\": [\"7F3KQ-M92X8\"], \"addedLater\": 1}");

        assertThat(await(finder.codesIn(found))).containsExactly("7F3KQ-M92X8");
    }

    @Test
    void aSearchThatWasStoppedIsRefusedWithItsCause() {
        server.answer(422, "{\"detail\": \"it took too long\"}");

        assertRefused(LIMIT_EXCEEDED, () -> finder.codesIn(found)).hasMessageEndingWith(": it took too long");
    }

    @Test
    void aServiceThatFailsIsNotTakenForAFileWithoutCodes() {
        server.answer(503, "{}");

        assertRefused(UNAVAILABLE, () -> finder.codesIn(found))
                .hasMessageStartingWith("watermark-service answered 503");
    }
}
