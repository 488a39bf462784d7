package dev.galley.articles.history.application;

import static dev.galley.articles.article.domain.Action.APPROVE;
import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.article.domain.Status.RETRACTED;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.fixture.UseCaseTest;
import dev.galley.history.Entry;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HistoryTest extends UseCaseTest {

    private final ReadHistory history = galley.get(ReadHistory.class);

    @Test
    void everyStepIsAnEntryWithItsActorAndItsDetails() {
        ArticleId id = articleIn(RETRACTED);

        assertThat(historyOf(id))
                .map(Entry::sequence, Entry::action, Entry::actor)
                .containsExactly(
                        tuple(1L, "drafted", "author"),
                        tuple(2L, "submitted", "author"),
                        tuple(3L, "approved", "reviewer"),
                        tuple(4L, "published", "editor"),
                        tuple(5L, "retracted", "editor"));
        assertThat(lastEntryOf(id).details())
                .isEqualTo(Map.of("status", "retracted", "comment", "Wrong table", "publicationDate", NOW.toString()));
    }

    @Test
    void eachEntryIsSealedAndHoldsTheHashOfTheOneBefore() {
        ArticleId id = articleIn(PUBLISHED);
        List<Entry> entries = historyOf(id);

        assertThat(entries)
                .allSatisfy(entry -> assertThat(entry.sealedFor(id.value())).isEqualTo(entry));
        assertThat(entries)
                .map(Entry::previous)
                .containsExactly(
                        Entry.START,
                        entries.get(0).hash(),
                        entries.get(1).hash(),
                        entries.get(2).hash());
    }

    @Test
    void readingStopsAtTheHeadThatItBeganWith() {
        ArticleId id = articleIn(REVIEW);
        Entry head = await(history.head(reviewer, id));

        await(perform(reviewer, APPROVE, id));

        assertThat(await(history.upTo(id, head, FIRST_PAGE)).items()).hasSize(2).endsWith(head);
    }

    @Test
    void aHistoryIsOnlyForThoseWhoWorkOnTheArticle() {
        assertRefused(FORBIDDEN, () -> history.head(otherAuthor, articleIn(PUBLISHED)));
        assertRefused(NOT_FOUND, () -> history.head(reviewer, draft()));
        assertRefused(NOT_FOUND, () -> history.head(editor, ArticleId.random()));
    }

    @Test
    void theHistoryOfADeletedDraftStaysOpenToEditors() {
        ArticleId id = draft();

        await(delete(author, id));

        assertThat(await(history.head(editor, id)).action()).isEqualTo("deleted");
        assertRefused(NOT_FOUND, () -> history.head(author, id));
    }
}
