package dev.galley.articles.file.application;

import static dev.galley.articles.article.domain.Action.APPROVE;
import static dev.galley.articles.article.domain.Action.REQUEST_CHANGES;
import static dev.galley.articles.article.domain.Status.DRAFT;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.article.domain.Status.REVIEWED;
import static dev.galley.articles.fixture.Examples.UNMARKED;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.MARK_FAILED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.galley.articles.article.application.CheckArticle;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Check;
import dev.galley.articles.article.domain.Checks;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.Finding;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.fixture.FileUseCaseTest;
import dev.galley.events.MarkRequested;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CheckFilesTest extends FileUseCaseTest {
    private final ArticleId id = draft();
    private final ArticleFile file = upload(id);

    @Test
    void aFirstMarkThatIsPendingOnlyWarns() {
        advanceTo(REVIEW, id);

        assertThat(checks().items())
                .extracting(Check::kind, Check::isError)
                .containsExactly(tuple("mark-pending", false));
        assertThat(await(perform(reviewer, APPROVE, id)).article().status()).isEqualTo(REVIEWED);
    }

    @Test
    void aFailedMarkStopsTheApprovalAlsoWhileANewerOneIsPendingButNotTheSubmission() {
        watermark.fail(watermark.lastMarkRequest(), "the PDF is cut short");
        advanceTo(REVIEW, id);

        assertThat(markingOf(file)).isInstanceOf(Marking.Pending.class);
        assertRefused(MARK_FAILED, () -> perform(reviewer, APPROVE, id))
                .hasMessageContainingAll("tables.pdf", "cut short", "export it again");
        assertThat(checks().items())
                .extracting(Check::kind, Check::fileId, Check::code)
                .containsExactly(tuple("mark-failed", Optional.of(file.id()), Optional.of("cut-short")));
        assertThat(await(perform(reviewer, REQUEST_CHANGES, id)).article().status())
                .isEqualTo(DRAFT);
    }

    @Test
    void aFailureThatArrivesAfterTheSubmissionCountsToo() {
        MarkRequested forDraft = watermark.lastMarkRequest();
        advanceTo(REVIEW, id);

        watermark.fail(forDraft, "the PDF is cut short");

        assertRefused(MARK_FAILED, () -> perform(reviewer, APPROVE, id));
    }

    @Test
    void aNewerMarkThatSucceedsClearsAFailureForGood() {
        MarkRequested forDraft = watermark.lastMarkRequest();
        watermark.fail(forDraft, "past a limit");
        advanceTo(REVIEW, id);

        watermark.complete(watermark.lastMarkRequest());
        watermark.fail(forDraft, "past a limit");
        assertThat(checks().items()).isEmpty();
        await(perform(reviewer, APPROVE, id));

        assertThat(checks().items()).map(Check::kind).containsExactly("mark-pending");
    }

    @Test
    void aRepeatedApprovalIsStillAnsweredAfterALaterMarkHasFailed() {
        advanceTo(REVIEWED, id);
        watermark.fail(watermark.lastMarkRequest(), "the original is gone");

        assertThat(await(perform(reviewer, APPROVE, id)).article().status()).isEqualTo(REVIEWED);
        assertThat(checks().preventCopies()).isTrue();
    }

    @Test
    void findingsAreListedErrorsFirstWithWhatToDoAndOutlastTheirState() {
        watermark.complete(
                watermark.lastMarkRequest(),
                new Finding("comments", "the PDF holds 2 comments"),
                new Finding("no-personal-copies", "a page is damaged"),
                new Finding("of-a-later-release", "something"));
        advanceTo(REVIEWED, id);

        assertThat(checks().items())
                .extracting(Check::kind, Check::isError)
                .containsExactly(
                        tuple("no-personal-copies", true),
                        tuple("mark-pending", false),
                        tuple("comments", false),
                        tuple("of-a-later-release", false));
        assertThat(checks().items().get(2).detail())
                .isEqualTo(
                        "“tables.pdf”: the PDF holds 2 comments. If that is not meant for readers, upload a cleaned file in its place.");
        assertThatThrownBy(checks()::requireCopiesToBePossible)
                .hasMessageContainingAll("Cannot send copies", "tables.pdf");
    }

    @Test
    void aFileWithoutAMarkIsUntraceableAndPreventsNothing() {
        watermark.completeAll();
        ArticleFile unmarked = upload(author, id, UNMARKED);

        assertThat(checks().items())
                .extracting(Check::kind, Check::fileId)
                .containsExactly(tuple("untraceable", Optional.of(unmarked.id())));
        assertThat(checks().preventCopies()).isFalse();
    }

    private Checks checks() {
        return await(galley.get(CheckArticle.class).check(author, id));
    }
}
