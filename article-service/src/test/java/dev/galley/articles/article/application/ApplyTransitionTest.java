package dev.galley.articles.article.application;

import static dev.galley.articles.account.domain.Role.EDITOR;
import static dev.galley.articles.account.domain.Role.REVIEWER;
import static dev.galley.articles.article.domain.Action.APPROVE;
import static dev.galley.articles.article.domain.Action.PUBLISH;
import static dev.galley.articles.article.domain.Action.REQUEST_CHANGES;
import static dev.galley.articles.article.domain.Action.RETRACT;
import static dev.galley.articles.article.domain.Action.SUBMIT;
import static dev.galley.articles.article.domain.Action.UNPUBLISH;
import static dev.galley.articles.article.domain.Action.WITHDRAW;
import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.article.domain.Status.RETRACTED;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.article.domain.Status.REVIEWED;
import static dev.galley.articles.article.domain.Status.SCHEDULED;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static dev.galley.articles.input.domain.Refusal.Kind.SELF_APPROVAL;
import static dev.galley.articles.input.domain.Refusal.Kind.STALE_VERSION;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static dev.galley.events.EventType.ARTICLE_APPROVED;
import static dev.galley.events.EventType.ARTICLE_CHANGES_REQUESTED;
import static dev.galley.events.EventType.ARTICLE_DRAFTED;
import static dev.galley.events.EventType.ARTICLE_PUBLISHED;
import static dev.galley.events.EventType.ARTICLE_RETRACTED;
import static dev.galley.events.EventType.ARTICLE_SCHEDULED;
import static dev.galley.events.EventType.ARTICLE_SUBMITTED;
import static dev.galley.events.EventType.ARTICLE_UNPUBLISHED;
import static dev.galley.events.EventType.ARTICLE_WITHDRAWN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.article.domain.Transition;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.fixture.UseCaseTest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApplyTransitionTest extends UseCaseTest {

    @Test
    void eachStepIsOneEventWithTheNextVersion() {
        ArticleId id = articleIn(REVIEW);
        await(perform(reviewer, REQUEST_CHANGES, id));
        await(perform(author, WITHDRAW, advanceTo(SCHEDULED, id)));
        await(perform(editor, UNPUBLISH, advanceTo(PUBLISHED, id)));
        advanceTo(RETRACTED, id);

        assertThat(outbox.types())
                .containsExactly(
                        ARTICLE_DRAFTED,
                        ARTICLE_SUBMITTED,
                        ARTICLE_CHANGES_REQUESTED,
                        ARTICLE_SUBMITTED,
                        ARTICLE_APPROVED,
                        ARTICLE_SCHEDULED,
                        ARTICLE_WITHDRAWN,
                        ARTICLE_SUBMITTED,
                        ARTICLE_APPROVED,
                        ARTICLE_PUBLISHED,
                        ARTICLE_UNPUBLISHED,
                        ARTICLE_SUBMITTED,
                        ARTICLE_APPROVED,
                        ARTICLE_PUBLISHED,
                        ARTICLE_RETRACTED);
        assertThat(outbox.events())
                .map(event -> event.data().version())
                .isEqualTo(LongStream.rangeClosed(1, 15).boxed().toList());
    }

    @ParameterizedTest
    @CsvSource({
        "DRAFT, SUBMIT",
        "REVIEW, APPROVE",
        "REVIEW, REQUEST_CHANGES",
        "REVIEWED, WITHDRAW",
        "REVIEWED, PUBLISH",
        "PUBLISHED, UNPUBLISH",
        "PUBLISHED, RETRACT"
    })
    void aRepeatedRequestSucceedsAndChangesNothing(Status from, Action action) {
        ArticleId id = articleIn(from);
        Caller caller = action == SUBMIT ? author : user("deputy", REVIEWER, EDITOR);
        VersionedArticle first = await(perform(caller, action, id));
        outbox.clear();

        assertThat(await(perform(caller, action, id))).isEqualTo(first);
        assertThat(outbox.events()).isEmpty();
    }

    @Test
    void eachActionNeedsItsRole() {
        assertRefused(FORBIDDEN, () -> perform(editor, SUBMIT, draft()));
        assertRefused(FORBIDDEN, () -> perform(admin, APPROVE, articleIn(REVIEW)));
        assertRefused(FORBIDDEN, () -> perform(reviewer, WITHDRAW, articleIn(REVIEW)));
        assertRefused(FORBIDDEN, () -> perform(author, PUBLISH, articleIn(REVIEWED)));
        assertRefused(FORBIDDEN, () -> perform(author, RETRACT, articleIn(PUBLISHED)));
        assertRefused(NOT_FOUND, () -> perform(otherAuthor, WITHDRAW, articleIn(REVIEW)));
    }

    @Test
    void aStepThatTheStateForbidsIsRefusedWithTheStepsThatArePossible() {
        ArticleId id = articleIn(REVIEW);

        assertRefused(WRONG_STATE, () -> perform(editor, PUBLISH, id))
                .extracting("properties")
                .isEqualTo(Map.of("articleStatus", "review", "actions", List.of("withdraw")));
    }

    @Test
    void aReviewerWhoEditedTheDraftCannotApproveIt() {
        Caller coEditor = user("co-editor", EDITOR, REVIEWER);
        ArticleId id = draft();
        await(edit(coEditor, id, "Prices fell"));
        advanceTo(REVIEW, id);

        assertRefused(SELF_APPROVAL, () -> perform(coEditor, APPROVE, id));
    }

    @Test
    void anApprovalOfAVersionThatWasReplacedIsRefused() {
        ArticleId id = articleIn(REVIEW);
        Precondition asRead = Precondition.oneOf(Set.of(versioned(id).changedIn()));
        await(perform(author, WITHDRAW, id));
        await(edit(author, id, "Prices fell"));
        advanceTo(REVIEW, id);

        assertRefused(
                STALE_VERSION,
                () -> galley.get(ApplyTransition.class)
                        .apply(reviewer, id, asRead, new Transition(APPROVE, Optional.empty(), Optional.empty())));
    }
}
