package dev.galley.articles.revision.application;

import static dev.galley.articles.article.domain.Action.REQUEST_CHANGES;
import static dev.galley.articles.article.domain.Action.WITHDRAW;
import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.article.domain.Status.REVIEWED;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.INVALID_FIELD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.fixture.UseCaseTest;
import dev.galley.articles.revision.domain.DiffSegment;
import dev.galley.articles.revision.domain.Difference;
import dev.galley.articles.revision.domain.Revision;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RevisionsTest extends UseCaseTest {

    private final CompareRevisions revisions = galley.get(CompareRevisions.class);
    private final ArticleId id = draft();

    @Test
    void eachEditIsARevisionAndAReviewMarksTheOneThatItEndedOn() {
        await(edit(editor, id, "Prices fell"));
        await(perform(reviewer, REQUEST_CHANGES, advanceTo(REVIEW, id)));
        await(edit(author, id, "Prices fell sharply"));
        await(perform(author, WITHDRAW, advanceTo(REVIEW, id)));
        await(edit(author, id, "Prices fell a little"));
        advanceTo(REVIEWED, id);

        assertThat(await(revisions.list(reviewer, article(id), FIRST_PAGE)).items())
                .map(Revision::number, revision -> revision.editor().value(), Revision::reviewed)
                .containsExactly(
                        tuple(1, "author", false),
                        tuple(2, "editor", true),
                        tuple(3, "author", false),
                        tuple(4, "author", true));
    }

    @Test
    void byDefaultTheLatestRevisionIsComparedWithTheLastReviewedOne() {
        await(perform(reviewer, REQUEST_CHANGES, advanceTo(REVIEW, id)));
        await(edit(author, id, "Prices stood"));
        await(edit(author, id, "Prices fell"));

        Difference difference = await(compare(author, Optional.empty()));

        assertThat(difference).returns(1, Difference::from).returns(3, Difference::to);
        assertThat(difference.content())
                .containsExactly(
                        new DiffSegment(DiffSegment.Kind.KEPT, "Prices "),
                        new DiffSegment(DiffSegment.Kind.REMOVED, "rose"),
                        new DiffSegment(DiffSegment.Kind.ADDED, "fell"));
    }

    @Test
    void beforeAnyReviewEverythingCountsAsAdded() {
        assertThat(await(compare(author, Optional.empty())).content())
                .containsExactly(new DiffSegment(DiffSegment.Kind.ADDED, "Prices rose"));
    }

    @Test
    void aNumberThatNamesNoRevisionIsRefusedByItsField() {
        assertRefused(INVALID_FIELD, () -> compare(author, Optional.of(2))).hasMessageStartingWith("from ");
    }

    @Test
    void revisionsStayInternalAfterPublication() {
        advanceTo(PUBLISHED, id);

        assertRefused(FORBIDDEN, () -> compare(otherAuthor, Optional.empty()));
        assertRefused(FORBIDDEN, () -> revisions.list(Caller.PUBLIC, article(id), FIRST_PAGE));
    }

    private Uni<Difference> compare(Caller caller, Optional<Integer> from) {
        return revisions.compare(caller, article(id), from, Optional.empty());
    }
}
