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
import dev.galley.articles.fixture.Examples;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArticleFileTest {

    private final Draft draft = (Draft) article(Status.DRAFT);
    private final ArticleFile requested = file(draft, MarkingOptions.DEFAULT).withMarksFor(draft);

    @Test
    void aNewStateIsPendingAndNeverFallsBackToTheLastCopy() {
        ArticleFile inReview = requested
                .withResult(new MarkResult(requested.version(), ready("draft"), List.of()))
                .withMarksFor(draft.submit());

        assertThatThrownBy(() -> inReview.markingFor(draft.submit()).bytes()).hasMessageContaining("still being made");
        assertThat(inReview.markKeys()).isEmpty();
    }

    @Test
    void aLateAnswerDoesNotCountEvenWhenItsStateHasComeBack() {
        ArticleFile again = requested
                .withMarksFor(draft.submit())
                .withMarksFor(draft.submit().withdraw());

        assertThat(again.withResult(new MarkResult(requested.version(), ready("late"), List.of()))
                        .marks())
                .isEqualTo(again.marks());
        assertThat(again.withResult(new MarkResult(again.version(), ready("new"), List.of()))
                        .withResult(new MarkResult(again.version(), Examples.failed("repeat"), List.of()))
                        .markingFor(draft))
                .isEqualTo(ready("new"));
    }

    @Test
    void thePublishedCopyIsMadeUnderEmbargoAndShownOnlyOnRelease() {
        Scheduled scheduled = (Scheduled) article(Status.SCHEDULED);
        ArticleFile file = file(scheduled, MarkingOptions.DEFAULT)
                .withMarksFor(scheduled)
                .withResult(new MarkResult(2, ready("embargoed"), List.of()))
                .withResult(new MarkResult(3, ready("published"), List.of()));
        Published onTime = scheduled.publish(LATER.plusMillis(300));

        assertThat(file.markingFor(scheduled)).isEqualTo(ready("embargoed"));
        assertThat(file.withMarksFor(onTime).markingFor(onTime)).isEqualTo(ready("published"));
        assertThat(file.withMarksFor(scheduled.moveTo(LATER.plusSeconds(1))).markKeys())
                .isEmpty();
    }

    @Test
    void onlyANewTitleMakesADraftsMarkAnew() {
        Manuscript old = draft.manuscript();

        assertThat(requested.withMarksFor(draft.edit(WRITER, old.withText(old.title(), new Markdown("new")))))
                .isEqualTo(requested);
        assertThat(requested
                        .withMarksFor(draft.edit(WRITER, old.withText(new Title("New"), old.content())))
                        .version())
                .isEqualTo(requested.version() + 1);
    }

    @Test
    void aFailureIsOverOnceAReplicaOfTheFirstReleaseHasStoredANewerMark() {
        ArticleFile failed = requested
                .withResult(new MarkResult(requested.version(), Examples.failed("cut short"), List.of()))
                .withMarksFor(draft.submit());
        List<StateMark> newer = failed.withResult(new MarkResult(failed.version(), ready("review"), List.of()))
                .marks();

        ArticleFile storedByOlder = storedByFirstRelease(failed, newer);

        assertThat(failed.failure()).isPresent();
        assertThat(storedByOlder.failure()).isEmpty();
    }

    @Test
    void aFailureThatTheFirstReleaseStoredOutlastsTheSubmission() {
        List<StateMark> marks = requested
                .withResult(new MarkResult(requested.version(), Examples.failed("cut short"), List.of()))
                .marks();

        assertThat(storedByFirstRelease(requested, marks)
                        .withMarksFor(draft.submit())
                        .failure())
                .contains(Examples.failed("cut short"));
    }

    private static ArticleFile storedByFirstRelease(ArticleFile file, List<StateMark> marks) {
        return new ArticleFile(
                file.original(),
                file.options(),
                file.articleId(),
                file.uploader(),
                marks,
                file.latestResult(),
                file.reported(),
                file.version());
    }
}
