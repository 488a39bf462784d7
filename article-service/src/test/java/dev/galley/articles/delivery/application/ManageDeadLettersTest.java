package dev.galley.articles.delivery.application;

import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.delivery.domain.DeadLetter;
import dev.galley.articles.fixture.UseCaseTest;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ManageDeadLettersTest extends UseCaseTest {

    private final ManageDeadLetters deadLetters = galley.get(ManageDeadLetters.class);

    @Test
    void onlyAnAdminSeesAndReplaysDeadLetters() {
        DeadLetter letter = new DeadLetter(
                UUID.randomUUID(), NOW, "watermark-service", "galley.files.v1", 0L, 7L, null, null, "No JSON", null);
        galley.get(InMemoryDeadLetters.class).add(letter);

        assertRefused(FORBIDDEN, () -> deadLetters.list(editor, FIRST_PAGE));
        assertRefused(FORBIDDEN, () -> deadLetters.replay(editor, letter.id()));

        assertThat(await(deadLetters.list(admin, FIRST_PAGE)).items()).containsExactly(letter);
        assertThat(await(deadLetters.replay(admin, letter.id())).replayedAt()).isEqualTo(NOW);
    }
}
