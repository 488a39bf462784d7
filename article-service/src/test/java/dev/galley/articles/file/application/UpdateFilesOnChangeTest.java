package dev.galley.articles.file.application;

import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.article.domain.Status.SCHEDULED;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.events.EventType.FILE_REMOVED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.galley.articles.article.application.EndEmbargoes;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.MarkPosition;
import dev.galley.articles.file.domain.MarkText;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.MarkingOptions;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.FileUseCaseTest;
import dev.galley.events.FileEvent;
import dev.galley.events.MarkRequested;
import dev.galley.events.MarkSpec;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class UpdateFilesOnChangeTest extends FileUseCaseTest {

    private final ArticleId id = draft();

    @Test
    void eachStateAsksForItsOwnMarkAndAnEmbargoAlsoForThePublishedOne() {
        upload(id);

        advanceTo(SCHEDULED, id);

        assertThat(watermark.markRequests())
                .map(MarkRequested::version, request -> request.mark().status())
                .containsExactly(
                        tuple(2L, "draft"),
                        tuple(3L, "review"),
                        tuple(4L, "reviewed"),
                        tuple(5L, "scheduled"),
                        tuple(6L, "published"));
    }

    @Test
    void thePublishedCopyIsReadyTheMomentTheEmbargoEnds() {
        ArticleFile file = upload(id);
        advanceTo(SCHEDULED, id);
        Marking published = watermark.complete(watermark.lastMarkRequest());
        assertThat(markingOf(file)).isEqualTo(new Marking.Pending());
        outbox.clear();

        clock.moveTo(EMBARGO);
        await(galley.get(EndEmbargoes.class).publishDue());

        assertThat(markingOf(file)).isEqualTo(published);
        assertThat(watermark.markRequests()).isEmpty();
    }

    @Test
    void aFilesOwnTextAndPositionGoWithTheRequest() {
        upload(
                author,
                id,
                new MarkingOptions(
                        true, Optional.of(new MarkText("For {author}")), Optional.of(MarkPosition.TOP_LEFT)));

        assertThat(watermark.lastMarkRequest().mark())
                .isEqualTo(new MarkSpec("draft", "Figures", "author", NOW, null, "For {author}", "top-left"));
    }

    @Test
    void aFileThatOptedOutIsNeverMarked() {
        ArticleFile file = upload(author, id, Examples.UNMARKED);

        advanceTo(PUBLISHED, id);

        assertThat(watermark.markRequests()).isEmpty();
        assertThat(markingOf(file).bytes()).isEqualTo(file.original().bytes());
    }

    @Test
    void aDeletedDraftTakesItsFilesAndTheirObjectsWithIt() {
        ArticleFile file = upload(id);
        watermark.completeAll();

        await(delete(author, id));
        cleanUp();

        assertThat(outbox.only(FILE_REMOVED, FileEvent.class).id()).isEqualTo(file.id());
        assertThat(await(database.files.of(id))).isEmpty();
        assertThat(bucket.keys()).isEmpty();
    }
}
