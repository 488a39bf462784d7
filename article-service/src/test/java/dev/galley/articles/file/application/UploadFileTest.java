package dev.galley.articles.file.application;

import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.LIMIT_EXCEEDED;
import static dev.galley.articles.input.domain.Refusal.Kind.STALE_VERSION;
import static dev.galley.articles.input.domain.Refusal.Kind.UNAVAILABLE;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static dev.galley.events.EventType.ARTICLE_DRAFTED;
import static dev.galley.events.EventType.ARTICLE_EDITED;
import static dev.galley.events.EventType.FILE_MARK_REQUESTED;
import static dev.galley.events.EventType.FILE_UPLOADED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.MarkingOptions;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.FileUseCaseTest;
import dev.galley.articles.fixture.TestSettings;
import dev.galley.articles.revision.application.CompareRevisions;
import dev.galley.articles.revision.domain.DiffSegment;
import dev.galley.articles.revision.domain.FileChange;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadFileTest extends FileUseCaseTest {

    private final UploadFile uploads = galley.get(UploadFile.class);
    private final ArticleId draft = draft();
    private final Original original = Examples.original();
    private Path bytes;

    @BeforeEach
    void writeTheUpload(@TempDir Path folder) throws IOException {
        bytes = Files.writeString(folder.resolve("upload"), "0123456789");
    }

    @Test
    void anUploadJoinsTheManuscriptIsKeptAndAsksForItsMark() {
        ArticleFile file = await(uploads.storeAndThen(original, bytes, () -> attach(Precondition.NONE)))
                .file();
        clock.advance(Duration.ofDays(2));
        cleanUp();

        assertThat(article(draft).manuscript().attachments()).containsExactly(file.attachment());
        assertThat(bucket.keys()).containsExactly(original.key());
        assertThat(outbox.types()).containsExactly(ARTICLE_DRAFTED, FILE_UPLOADED, ARTICLE_EDITED, FILE_MARK_REQUESTED);
    }

    @Test
    void aRefusedUploadLeavesNoObjectAndNoEvent() {
        outbox.clear();

        assertRefused(
                STALE_VERSION,
                () -> uploads.storeAndThen(original, bytes, () -> attach(Precondition.oneOf(Set.of(7L)))));
        assertThat(bucket.keys()).containsExactly(original.key());
        cleanUp();

        assertThat(bucket.keys()).isEmpty();
        assertThat(outbox.events()).isEmpty();
    }

    @Test
    void anUploadWhoseObjectWasCleanedUpMeanwhileIsRefused() {
        Supplier<Uni<FileWithArticle>> lateAttach = () -> {
            clock.advance(Duration.ofDays(1));
            cleanUp();
            return attach(Precondition.NONE);
        };

        assertRefused(UNAVAILABLE, () -> uploads.storeAndThen(original, bytes, lateAttach));

        assertThat(article(draft).manuscript().attachments()).isEmpty();
    }

    @Test
    void anArticleTakesOnlySoManyFiles() {
        for (int i = 0; i < TestSettings.FILES_PER_ARTICLE; i++) {
            upload(draft);
        }

        assertRefused(LIMIT_EXCEEDED, () -> uploads.checkAllowed(author, draft));
        assertRefused(LIMIT_EXCEEDED, () -> attach(Precondition.NONE));
    }

    @Test
    void afterSubmissionOnlyARepeatOfAnUploadIsLetThrough() {
        advanceTo(REVIEW, draft);

        assertRefused(WRONG_STATE, () -> uploads.checkAllowed(author, draft));
        assertRefused(WRONG_STATE, () -> attach(Precondition.NONE));
        assertRefused(FORBIDDEN, () -> uploads.checkRepeatAllowed(reviewer, draft));
        assertThatCode(() -> await(uploads.checkRepeatAllowed(author, draft))).doesNotThrowAnyException();
    }

    @Test
    void anUploaderBecomesAContributorAndTheFileAChangeToReview() {
        ArticleFile file = upload(editor, draft, MarkingOptions.DEFAULT);

        assertThat(article(draft).contributors().everyone()).contains(editor.username());
        assertThat(await(galley.get(CompareRevisions.class)
                                .compare(author, article(draft), Optional.of(1), Optional.empty()))
                        .files())
                .containsExactly(new FileChange(DiffSegment.Kind.ADDED, file.attachment()));
    }

    private Uni<FileWithArticle> attach(Precondition precondition) {
        return uploads.attach(author, draft, precondition, original, MarkingOptions.DEFAULT);
    }
}
