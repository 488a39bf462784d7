package dev.galley.articles.file.application;

import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.fixture.Outcomes.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.fixture.FileUseCaseTest;
import dev.galley.articles.fixture.TestSettings;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ObjectCleanupTest extends FileUseCaseTest {

    private final ObjectCleanup cleanup = galley.get(ObjectCleanup.class);

    @Test
    void aSupersededCopyAndItsThumbnailAreKeptForTheGracePeriod() {
        ArticleId id = draft();
        ArticleFile file = upload(id);
        String marked = watermark.complete(watermark.lastMarkRequest()).keys().get(0);
        bucket.write(marked + ".png", new byte[1]);
        advanceTo(REVIEW, id);

        clock.advance(TestSettings.GRACE_PERIOD.minusMillis(1));
        await(cleanup.deleteDue());
        assertThat(bucket.keys()).contains(marked, marked + ".png");

        clock.advance(Duration.ofMillis(1));
        await(cleanup.deleteDue());
        assertThat(bucket.keys()).containsExactly(file.original().key());
    }

    @Test
    void anObjectThatTheDatabaseDoesNotKnowIsNeverDeleted() {
        bucket.write("originals/newer-than-the-backup", new byte[1]);

        cleanUp();

        assertThat(bucket.keys()).containsExactly("originals/newer-than-the-backup");
    }

    @Test
    void aLongListIsDeletedInBatches() {
        IntStream.range(0, 60).forEach(number -> bucket.write("marks/" + number, new byte[1]));
        await(cleanup.discardUnused(bucket.keys(), List.of("marks/7")));
        clock.advance(TestSettings.GRACE_PERIOD);

        assertThat(await(cleanup.deleteDue())).as("there may be more").isTrue();
        assertThat(await(cleanup.deleteDue())).as("there may be more").isFalse();
        assertThat(bucket.keys()).containsExactly("marks/7");
    }
}
