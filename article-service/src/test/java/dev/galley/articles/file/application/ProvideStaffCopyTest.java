package dev.galley.articles.file.application;

import static dev.galley.articles.article.domain.Action.APPROVE;
import static dev.galley.articles.article.domain.Action.WITHDRAW;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.article.domain.Status.REVIEWED;
import static dev.galley.articles.article.domain.Status.SCHEDULED;
import static dev.galley.articles.fixture.Examples.UNMARKED;
import static dev.galley.articles.fixture.Outcomes.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.StoredBytes;
import dev.galley.articles.file.domain.TraceCode;
import dev.galley.articles.fixture.FileUseCaseTest;
import dev.galley.articles.recovery.application.RecoverLostObjects;
import dev.galley.articles.recovery.application.RetryFile;
import dev.galley.articles.trace.application.TraceLeak;
import dev.galley.articles.trace.domain.Match;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProvideStaffCopyTest extends FileUseCaseTest {
    private final InMemoryStaffCopyMaker maker = galley.get(InMemoryStaffCopyMaker.class);
    private final ArticleId id = draft();
    private final ArticleFile file = upload(id);

    @ParameterizedTest
    @EnumSource
    void eachUserHasACopyOfTheirOwnOnlyFromReviewUntilPublication(Status status) {
        markIn(status);
        outbox.clear();

        Set<StoredBytes> different = new HashSet<>(
                List.of(download(author), download(editor), markingOf(file).bytes()));

        assertThat(different).hasSize(Set.of(REVIEW, REVIEWED, SCHEDULED).contains(status) ? 3 : 1);
        assertThat(outbox.events()).isEmpty();
    }

    @Test
    void aCopyIsMadeOnceAndItsDownloadIsEnteredWithoutItsCode() {
        markIn(REVIEW);

        assertThat(download(reviewer)).isEqualTo(download(reviewer));

        assertThat(maker.orders()).isOne();
        assertThat(lastEntryOf(id).details())
                .containsEntry("traceable", "true")
                .containsOnlyKeys("fileId", "file", "copy", "traceable");
    }

    @Test
    void aNewStateGivesANewCopyUnderTheSameCodeAndTheOldOneIsDeleted() {
        markIn(REVIEW);
        StoredBytes inReview = download(reviewer);
        TraceCode code = codeOf(reviewer);
        await(perform(reviewer, APPROVE, id));
        watermark.complete(watermark.lastMarkRequest());

        StoredBytes approved = download(reviewer);
        cleanUp();

        assertThat(codeOf(reviewer)).isEqualTo(code);
        assertThat(await(bucket.keysUnder("marks/")))
                .containsAll(approved.keys())
                .doesNotContainAnyElementsOf(inReview.keys());
    }

    @Test
    void theCodeNamesTheUserAlsoAfterTheDraftIsDeleted() {
        markIn(REVIEW);
        download(reviewer);
        TraceCode code = codeOf(reviewer);
        await(perform(author, WITHDRAW, id));
        await(delete(author, id));

        assertThat(await(galley.get(TraceLeak.class).byCodes(editor, List.of(code))))
                .extracting(
                        Match::kind, Match::holderId, match -> match.holder().name(), Match::articleId)
                .containsExactly(tuple(Match.Kind.USER, reviewer.user().id(), "reviewer", id));
    }

    @Test
    void duringAnOutageTheSharedCopyIsServedAsUntraceableAndStaysForAMinute() {
        markIn(REVIEW);
        maker.setDown(true);

        assertThat(download(reviewer)).isEqualTo(markingOf(file).bytes());
        assertThat(lastEntryOf(id).details()).containsEntry("traceable", "false");

        maker.setDown(false);
        assertThat(download(reviewer)).isEqualTo(markingOf(file).bytes());
        clock.advance(Duration.ofMinutes(1));
        assertThat(download(reviewer)).isNotEqualTo(markingOf(file).bytes());
    }

    @Test
    void aCopyThatWasRefusedIsAskedForAgainOnlyAfterARetry() {
        markIn(REVIEW);
        await(bucket.deleteAll(file.original().key()));
        download(reviewer);
        bucket.write(file.original().key(), new byte[1]);
        clock.advance(Duration.ofHours(1));

        assertThat(download(reviewer)).isEqualTo(markingOf(file).bytes());

        await(galley.get(RetryFile.class).retryFailed(editor, file.id()));
        assertThat(download(reviewer)).isNotEqualTo(markingOf(file).bytes());
    }

    @Test
    void aCopyThatARestoreLostIsMadeAnewAfterRecovery() {
        markIn(REVIEW);
        String key = download(reviewer).keys().get(0);
        await(bucket.deleteAll(key));

        await(galley.get(RecoverLostObjects.class).recoverPage(admin, FIRST_PAGE));
        download(reviewer);

        assertThat(await(bucket.keysUnder(key))).containsExactly(key);
    }

    @Test
    void anOriginalAndAFileWithoutAMarkAreEnteredAsUntraceable() {
        ArticleFile unmarked = upload(author, id, UNMARKED);
        markIn(REVIEW);
        DownloadFile downloads = galley.get(DownloadFile.class);

        for (Uni<Download> download :
                List.of(downloads.original(editor, file.id()), downloads.marked(reviewer, unmarked.id()))) {
            await(await(download).recorder().recordDownload(true));
            assertThat(lastEntryOf(id).details()).containsEntry("traceable", "false");
        }
    }

    private void markIn(Status status) {
        advanceTo(status, id);
        watermark.completeAll();
    }

    private StoredBytes download(Caller user) {
        Download download = await(galley.get(DownloadFile.class).marked(user, file.id()));
        await(download.recorder().recordDownload(true));
        return download.bytes();
    }

    private TraceCode codeOf(Caller user) {
        return await(database.staffCopies.find(id, file.id(), user.username()))
                .orElseThrow()
                .code();
    }
}
