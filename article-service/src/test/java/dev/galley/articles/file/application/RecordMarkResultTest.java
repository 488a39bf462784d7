package dev.galley.articles.file.application;

import static dev.galley.articles.article.domain.Action.REQUEST_CHANGES;
import static dev.galley.articles.article.domain.Action.SUBMIT;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.events.EventType.FILE_REFUSED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.application.AccountEvents;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.MarkingOptions;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.FileUseCaseTest;
import dev.galley.events.FileRefused;
import dev.galley.events.MarkRequested;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecordMarkResultTest extends FileUseCaseTest {

    private final ArticleId id = draft();
    private final ArticleFile file = upload(editor, id, MarkingOptions.DEFAULT);
    private final MarkRequested request = watermark.lastMarkRequest();

    @Test
    void aRepeatedAnswerLeavesTheMarkedCopyInPlace() {
        Marking made = watermark.complete(request);

        watermark.complete(request);
        cleanUp();

        assertThat(markingOf(file)).isEqualTo(made);
        assertThat(bucket.keys()).containsAll(made.keys());
    }

    @Test
    void anAnswerForAnEarlierStateIsNotUsedAndItsObjectIsDeleted() {
        advanceTo(REVIEW, id);

        watermark.complete(request);
        cleanUp();

        assertThat(markingOf(file)).isEqualTo(new Marking.Pending());
        assertThat(bucket.keys()).containsExactly(file.original().key());
    }

    @Test
    void anAnswerForARemovedFileLeavesNothingInTheBucket() {
        await(galley.get(MoveOrRemoveFile.class).remove(author, file.id()));
        cleanUp();

        watermark.complete(request);
        cleanUp();

        assertThat(bucket.keys()).isEmpty();
    }

    @Test
    void aFailureAfterASuccessChangesNothing() {
        Marking made = watermark.complete(request);

        watermark.fail(request, "Damaged");

        assertThat(markingOf(file)).isEqualTo(made);
        assertThat(outbox.types()).doesNotContain(FILE_REFUSED);
    }

    @Test
    void aFailureIsReportedToTheUploader() {
        watermark.fail(request, "Damaged");

        assertThat(markingOf(file)).isEqualTo(Examples.failed("Damaged"));
        assertThat(outbox.only(FILE_REFUSED, FileRefused.class))
                .isEqualTo(new FileRefused(
                        file.id(),
                        3,
                        id.value(),
                        "Figures",
                        "tables.pdf",
                        "Damaged",
                        List.of(AccountEvents.person(editor.user())),
                        "cut-short"));
    }

    @Test
    void eachReasonIsReportedOnceWhateverTheState() {
        watermark.fail(request, "Damaged");
        watermark.fail(request, "Damaged");
        await(perform(author, SUBMIT, id));
        watermark.fail(watermark.lastMarkRequest(), "Damaged");
        await(perform(reviewer, REQUEST_CHANGES, id));
        watermark.fail(watermark.lastMarkRequest(), "Too large");

        assertThat(outbox.all(FILE_REFUSED, FileRefused.class))
                .map(FileRefused::reason)
                .containsExactly("Damaged", "Too large");
    }
}
