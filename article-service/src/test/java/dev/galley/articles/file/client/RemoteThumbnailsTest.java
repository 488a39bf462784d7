package dev.galley.articles.file.client;

import static dev.galley.articles.fixture.Outcomes.assertRefused;

import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.LoopbackServer;
import dev.galley.articles.input.domain.Refusal;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What the contract cannot make the real service do. */
class RemoteThumbnailsTest {

    @AutoClose
    private final LoopbackServer server = new LoopbackServer();

    @Test
    void aServiceThatFailsIsNotTakenForACopyThatCannotBeDrawn() {
        server.answer(503, "{}");

        assertRefused(
                Refusal.Kind.UNAVAILABLE, () -> new RemoteThumbnails(server.clients()).of(Examples.ready("marks/1")));
    }
}
