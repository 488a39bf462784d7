package dev.galley.articles.file.application;

import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.LIMIT_EXCEEDED;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static dev.galley.events.EventType.ARTICLE_EDITED;
import static dev.galley.events.EventType.FILE_MOVED;
import static dev.galley.events.EventType.FILE_REMOVED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.fixture.FileUseCaseTest;
import dev.galley.articles.fixture.TestSettings;
import dev.galley.events.ArticleEvent;
import dev.galley.events.FileEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MoveOrRemoveFileTest extends FileUseCaseTest {

    private final MoveOrRemoveFile files = galley.get(MoveOrRemoveFile.class);
    private final ArticleId source = draft();
    private final ArticleId target = draft();
    private final ArticleFile file = upload(source);

    @BeforeEach
    void markTheFile() {
        watermark.completeAll();
        outbox.clear();
    }

    @Test
    void aRemovedFileLeavesTheManuscriptAndTheBucket() {
        await(files.remove(author, file.id()));
        cleanUp();

        assertThat(article(source).manuscript().attachments()).isEmpty();
        assertThat(await(database.files.find(file.id()))).isEmpty();
        assertThat(bucket.keys()).isEmpty();
        assertThat(outbox.types()).containsExactly(ARTICLE_EDITED, FILE_REMOVED);
    }

    @Test
    void aMovedFileKeepsItsIdAndEditsBothDrafts() {
        await(files.move(author, file.id(), target));

        assertThat(article(source).manuscript().attachments()).isEmpty();
        assertThat(article(target).manuscript().attachments()).containsExactly(file.attachment());
        assertThat(outbox.only(FILE_MOVED, FileEvent.class).articleId()).isEqualTo(target.value());
        assertThat(outbox.all(ARTICLE_EDITED, ArticleEvent.class))
                .map(ArticleEvent::id)
                .containsExactly(source.value(), target.value());
    }

    @Test
    void theUploaderAndTheMoverBothBecomeContributorsToTheTarget() {
        ArticleId others = draftBy(otherAuthor);

        await(files.move(editor, file.id(), others));

        assertThat(article(others).contributors().everyone())
                .containsExactlyInAnyOrder(otherAuthor.username(), author.username(), editor.username());
    }

    @Test
    void aMoveToWhereTheFileIsChangesNothing() {
        assertThat(await(files.move(author, file.id(), source)).article().id()).isEqualTo(source);
        assertThat(outbox.events()).isEmpty();
    }

    @Test
    void aFileCannotLeaveASubmittedArticleAndTheAttemptLeavesNoTrace() {
        advanceTo(REVIEW, source);
        outbox.clear();

        assertRefused(WRONG_STATE, () -> files.move(author, file.id(), target));
        assertRefused(WRONG_STATE, () -> files.remove(author, file.id()));

        assertThat(await(database.files.of(source))).map(ArticleFile::id).containsExactly(file.id());
        assertThat(outbox.events()).isEmpty();
    }

    @Test
    void theTargetMustBeADraftOfTheCallersWithRoom() {
        for (int i = 0; i < TestSettings.FILES_PER_ARTICLE; i++) {
            upload(target);
        }

        assertRefused(LIMIT_EXCEEDED, () -> files.move(author, file.id(), target));
        assertRefused(WRONG_STATE, () -> files.move(author, file.id(), articleIn(REVIEW)));
        assertRefused(NOT_FOUND, () -> files.move(author, file.id(), draftBy(otherAuthor)));
    }
}
