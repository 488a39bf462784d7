package dev.galley.articles.recovery.application;

import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.events.EventType.COPIES_REQUESTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.fixture.PagedLists;
import dev.galley.articles.fixture.RecipientUseCaseTest;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.Recipient;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RecoverLostObjectsTest extends RecipientUseCaseTest {

    private final RecoverLostObjects recovery = galley.get(RecoverLostObjects.class);
    private final Recipient ada = invitedRecipient("ada");

    @Test
    void whereNothingIsLostNothingHappens() {
        assertThat(recover()).isEmpty();
        assertThat(outbox.events()).isEmpty();
    }

    @Test
    void lostMarksAreMadeAgain() {
        await(bucket.deleteAll(Original.marksFolder(file.id())));

        assertThat(recover()).containsExactly(finding(false, 2, 0));
        watermark.completeAll();

        assertThat(bucket.keys()).containsAll(markingOf(file).bytes().keys());
    }

    @Test
    void aLostCopyIsMadeAgainUnderItsCodeAndNobodyIsMailedTwice() {
        PersonalCopy before = copyOf(ada);
        await(bucket.deleteAll(Original.copiesFolder(file.id())));

        assertThat(recover()).containsExactly(finding(false, 0, 1));
        watermark.completeAll();

        assertThat(copyOf(ada)).isEqualTo(before);
        assertThat(bucket.keys()).containsAll(before.marking().keys());
        assertThat(outbox.types()).containsExactly(COPIES_REQUESTED);
    }

    @Test
    void anOrderWhoseAnswerWasLostIsSentAgain() {
        Recipient bo = addRecipient("bo");
        outbox.clear();

        assertThat(recover()).containsExactly(finding(false, 0, 1));
        watermark.completeAll();

        assertThat(reload(bo).invited()).isTrue();
    }

    @Test
    void aMissingOriginalIsReportedAndNothingIsAskedFor() {
        file.original().prefixes().forEach(prefix -> await(bucket.deleteAll(prefix)));

        assertThat(recover()).containsExactly(finding(true, 0, 0));
        assertThat(outbox.events()).isEmpty();
    }

    @Test
    void aPageWithoutFindingsStillLeadsToTheNext() {
        ArticleFile awaited = upload(draft());

        assertThat(PagedLists.readAll(1, request -> recovery.recoverPage(admin, request)))
                .map(RecoverLostObjects.Finding::fileId)
                .containsExactly(awaited.id());
    }

    @Test
    void onlyAdminsRecover() {
        assertRefused(FORBIDDEN, () -> recovery.recoverPage(editor, FIRST_PAGE));
    }

    private List<RecoverLostObjects.Finding> recover() {
        return await(recovery.recoverPage(admin, FIRST_PAGE)).items();
    }

    private RecoverLostObjects.Finding finding(boolean originalMissing, int marks, int copies) {
        return new RecoverLostObjects.Finding(release.value(), file.id(), "tables.pdf", originalMissing, marks, copies);
    }

    @Test
    void aMarkOfTheFirstReleaseIsMadeAnewOnce() {
        ArticleFile now = await(database.files.find(file.id())).orElseThrow();
        await(database.files.update(new ArticleFile(
                now.original(),
                now.options(),
                now.articleId(),
                now.uploader(),
                now.marks(),
                Optional.empty(),
                now.reported(),
                now.version())));
        Supplier<List<RecoverLostObjects.Finding>> recover =
                () -> await(galley.get(RecoverLostObjects.class).recoverPage(admin, FIRST_PAGE))
                        .items();

        assertThat(recover.get())
                .map(RecoverLostObjects.Finding::marksRequested)
                .containsExactly(2);
        watermark.completeAll();
        assertThat(recover.get()).isEmpty();
    }
}
