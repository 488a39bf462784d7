package dev.galley.articles.file.application;

import static dev.galley.articles.article.domain.Action.WITHDRAW;
import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.article.domain.Status.SCHEDULED;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.MARK_FAILED;
import static dev.galley.articles.input.domain.Refusal.Kind.MARK_PENDING;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.fixture.FileUseCaseTest;
import dev.galley.history.Entry;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DownloadFileTest extends FileUseCaseTest {

    private final DownloadFile files = galley.get(DownloadFile.class);
    private final ReadFiles listing = galley.get(ReadFiles.class);
    private final ArticleId id = draft();
    private final ArticleFile file = upload(id);

    @Test
    void aFileIsHiddenAsLongAsItsArticleIs() {
        advanceTo(SCHEDULED, id);

        assertRefused(NOT_FOUND, () -> files.marked(Caller.PUBLIC, file.id()))
                .hasMessage("There is no file with this id");
        assertRefused(NOT_FOUND, () -> listing.of(otherAuthor, id));
        assertThat(await(listing.of(reviewer, id)))
                .map(seen -> seen.file().id())
                .containsExactly(file.id());
    }

    @Test
    void nothingIsHandedOutWhileTheMarkIsPendingOrAfterItFailed() {
        watermark.completeAll();
        advanceTo(PUBLISHED, id);
        assertRefused(MARK_PENDING, () -> files.marked(Caller.PUBLIC, file.id()));

        watermark.fail(watermark.lastMarkRequest(), "Damaged");
        assertRefused(MARK_FAILED, () -> files.marked(Caller.PUBLIC, file.id()));
    }

    @Test
    void theOriginalIsOnlyForTheAuthorAndTheEditors() {
        advanceTo(PUBLISHED, id);

        assertThat(List.of(author, editor))
                .map(caller -> await(files.original(caller, file.id())).bytes())
                .containsOnly(file.original().bytes());
        assertRefused(FORBIDDEN, () -> files.original(reviewer, file.id()));
        assertRefused(FORBIDDEN, () -> files.original(Caller.PUBLIC, file.id()));
    }

    @Test
    void aUsersDownloadIsInTheHistoryAndThePublicsIsNot() {
        advanceTo(PUBLISHED, id);
        watermark.completeAll();

        fetch(Caller.PUBLIC, true);
        fetch(reviewer, true);

        assertThat(downloaders()).containsExactly("reviewer");
        assertThat(lastEntryOf(id).details())
                .isEqualTo(Map.of("fileId", file.id().toString(), "file", "tables.pdf", "copy", "marked"));
    }

    @Test
    void aLaterRangeIsRecordedUnlessItContinuesTheLastDownload() {
        watermark.completeAll();

        fetch(author, true);
        fetch(author, false);
        fetch(editor, false);
        fetch(editor, true);

        assertThat(downloaders()).containsExactly("author", "editor", "editor");
    }

    @Test
    void aDownloadDoesNotBeginOnceTheArticleIsHiddenAgain() {
        advanceTo(REVIEW, id);
        watermark.completeAll();
        Download allowed = await(files.marked(reviewer, file.id()));

        await(perform(author, WITHDRAW, id));

        assertRefused(NOT_FOUND, () -> allowed.recorder().recordDownload(true));
    }

    private void fetch(Caller caller, boolean fromStart) {
        await(files.marked(caller, file.id())
                .chain(download -> download.recorder().recordDownload(fromStart)));
    }

    private List<String> downloaders() {
        return historyOf(id).stream()
                .filter(entry -> entry.action().equals("downloaded"))
                .map(Entry::actor)
                .toList();
    }
}
