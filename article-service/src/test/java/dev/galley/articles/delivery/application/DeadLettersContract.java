package dev.galley.articles.delivery.application;

import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.async.application.Unis;
import dev.galley.articles.delivery.domain.DeadLetter;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import java.util.Objects;
import java.util.UUID;
import org.junit.jupiter.api.Test;

public abstract class DeadLettersContract {

    /** Letters that earlier tests caused may still arrive between those of a test. */
    private static final int RECENT = 20;

    private final DeadLetters deadLetters;

    protected DeadLettersContract(DeadLetters deadLetters) {
        this.deadLetters = deadLetters;
    }

    /** Returns once the letter is stored. The adapter may give it another id and time. */
    protected abstract void setAside(DeadLetter letter);

    @Test
    void aLetterIsListedWithItsPlaceAndReason() {
        DeadLetter letter = newLetter();

        assertThat(listed(letter))
                .usingRecursiveComparison()
                .ignoringFields("id", "time")
                .isEqualTo(letter);
        assertThat(listed(letter).time()).isNotNull();
    }

    @Test
    void theListIsPagedNewestFirst() {
        DeadLetter older = newLetter();
        DeadLetter newer = newLetter();

        assertThat(await(Unis.pages(1, deadLetters::list).select().first(RECENT)))
                .allSatisfy(page -> assertThat(page.items()).hasSize(1))
                .flatMap(Page::items)
                .map(DeadLetter::key)
                .containsSubsequence(newer.key(), older.key());
    }

    @Test
    void aReplayedLetterStaysInTheListWithTheTimeOfItsReplay() {
        DeadLetter letter = listed(newLetter());

        DeadLetter replayed = await(deadLetters.replay(letter.id()));

        assertThat(replayed.replayedAt()).isNotNull();
        assertThat(replayed)
                .isEqualTo(listed(letter))
                .usingRecursiveComparison()
                .ignoringFields("replayedAt")
                .isEqualTo(letter);
    }

    @Test
    void anUnknownLetterCannotBeReplayed() {
        assertRefused(NOT_FOUND, () -> deadLetters.replay(UUID.randomUUID()));
    }

    /** No consumer knows its type, so a replay has no effect. */
    private DeadLetter newLetter() {
        UUID id = UUID.randomUUID();
        DeadLetter letter = new DeadLetter(
                id,
                NOW,
                "watermark-service",
                "galley.files.v1",
                2L,
                7L,
                id.toString(),
                "dev.galley.file.translated",
                "No JSON",
                null);
        setAside(letter);
        return letter;
    }

    private DeadLetter listed(DeadLetter letter) {
        return await(deadLetters.list(PageRequest.first(RECENT))).items().stream()
                .filter(each -> Objects.equals(each.key(), letter.key()))
                .findFirst()
                .orElseThrow();
    }
}
