package dev.galley.articles.file.domain;

import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.WRITER;
import static dev.galley.articles.fixture.Examples.article;
import static dev.galley.articles.fixture.Examples.file;
import static dev.galley.articles.fixture.Examples.ready;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Published;
import dev.galley.articles.article.domain.Scheduled;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.input.domain.Limit;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArticleFileTest {

    private final Draft draft = (Draft) article(Status.DRAFT);
    private final ArticleFile asked = file(draft, MarkingOptions.DEFAULT).withMarksFor(draft);

    @Test
    void aNewStateIsPendingAndNeverFallsBackToTheLastCopy() {
        ArticleFile inReview = asked.withResult(asked.version(), ready("draft")).withMarksFor(draft.submit());

        assertThatThrownBy(() -> inReview.markingFor(draft.submit()).bytes()).hasMessageContaining("still being made");
        assertThat(inReview.markKeys()).isEmpty();
    }

    @Test
    void aLateAnswerDoesNotCountEvenWhenItsStateHasComeBack() {
        ArticleFile again =
                asked.withMarksFor(draft.submit()).withMarksFor(draft.submit().withdraw());

        assertThat(again.withResult(asked.version(), ready("late"))).isEqualTo(again);
        assertThat(again.withResult(again.version(), ready("new"))
                        .withResult(again.version(), new Marking.Failed("repeat"))
                        .markingFor(draft))
                .isEqualTo(ready("new"));
    }

    @Test
    void thePublishedCopyIsMadeUnderEmbargoAndShownOnlyOnRelease() {
        Scheduled scheduled = (Scheduled) article(Status.SCHEDULED);
        ArticleFile file = file(scheduled, MarkingOptions.DEFAULT)
                .withMarksFor(scheduled)
                .withResult(2, ready("embargoed"))
                .withResult(3, ready("published"));
        Published onTime = scheduled.publish(LATER.plusMillis(300));

        assertThat(file.markingFor(scheduled)).isEqualTo(ready("embargoed"));
        assertThat(file.withMarksFor(onTime).markingFor(onTime)).isEqualTo(ready("published"));
        assertThat(file.withMarksFor(scheduled.moveTo(LATER.plusSeconds(1))).markKeys())
                .isEmpty();
    }

    @Test
    void onlyANewTitleMakesADraftsMarkAnew() {
        Manuscript old = draft.manuscript();

        assertThat(asked.withMarksFor(draft.edit(WRITER, old.withText(old.title(), new Markdown("new")))))
                .isEqualTo(asked);
        assertThat(asked.withMarksFor(draft.edit(WRITER, old.withText(new Title("New"), old.content())))
                        .version())
                .isEqualTo(asked.version() + 1);
    }

    @Test
    void aRangeIsCutFromThePartsItTouches() {
        StoredBytes bytes = new StoredBytes(
                "application/pdf", List.of(new StoredBytes.Part("base", 100), new StoredBytes.Part("own", 10)));

        assertThat(bytes.slices(98, 5))
                .containsExactly(new StoredBytes.Slice("base", 98, 2), new StoredBytes.Slice("own", 0, 3));
        assertThat(bytes.slices(100, 10)).containsExactly(new StoredBytes.Slice("own", 0, 10));
    }

    @Test
    void anUnknownPlaceholderIsRefusedAndAnEscapedOneIsText() {
        Limit length = new Limit("mark-text", 500, "characters");

        assertThatThrownBy(() -> MarkText.parse("For {reader}", length))
                .hasMessageContaining("unknown placeholder {reader}");
        assertThat(MarkText.parse("{{reader}} {page}/{pages} { }", length).value())
                .isEqualTo("{{reader}} {page}/{pages} { }");
    }
}
