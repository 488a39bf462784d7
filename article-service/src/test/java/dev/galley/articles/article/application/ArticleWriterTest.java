package dev.galley.articles.article.application;

import static dev.galley.articles.article.domain.Action.REQUEST_CHANGES;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.fixture.Outcomes.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.comment.application.Comments;
import dev.galley.articles.comment.domain.Comment;
import dev.galley.articles.fixture.UseCaseTest;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class ArticleWriterTest extends UseCaseTest {

    /** Saving a comment comes after the row, the history and the event. */
    private static final class FailingComments implements Comments {

        @Override
        public Uni<Void> add(ArticleId article, Comment comment) {
            return Uni.createFrom().failure(new IllegalStateException("The disk is full"));
        }

        @Override
        public Uni<Page<Comment>> list(ArticleId article, PageRequest request) {
            return Unis.just(new Page<>(List.of(), OptionalLong.empty()));
        }
    }

    ArticleWriterTest() {
        super(new FailingComments());
    }

    @Test
    void aChangeWhoseHandlerFailsStoresAndEmitsNothing() {
        ArticleId id = articleIn(REVIEW);
        VersionedArticle before = versioned(id);
        outbox.clear();

        assertThatThrownBy(() -> await(perform(reviewer, REQUEST_CHANGES, id))).hasMessage("The disk is full");

        assertThat(versioned(id)).isEqualTo(before);
        assertThat(lastEntryOf(id).action()).isEqualTo("submitted");
        assertThat(await(database.revisions.lastReviewed(id, 1))).isZero();
        assertThat(outbox.events()).isEmpty();
    }
}
