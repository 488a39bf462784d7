package dev.galley.articles.comment.application;

import static dev.galley.articles.article.domain.Action.REQUEST_CHANGES;
import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static dev.galley.events.EventType.ARTICLE_COMMENTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.CommentText;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.comment.domain.Comment;
import dev.galley.articles.fixture.UseCaseTest;
import dev.galley.events.ArticleEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ManageCommentsTest extends UseCaseTest {

    private final ManageComments comments = galley.get(ManageComments.class);

    @ParameterizedTest
    @EnumSource
    void aCommentIsPossibleInEveryStateAndLeavesTheArticleAsItWas(Status status) {
        VersionedArticle before = versioned(articleIn(status));

        Comment added = await(comment(editor, before.id(), "Noted"));

        assertThat(added)
                .isEqualTo(new Comment(
                        before.version() + 1, editor.username(), Step.COMMENTED, new CommentText("Noted"), NOW));
        assertThat(article(before.id())).isEqualTo(before.article());
        assertThat(outbox.only(ARTICLE_COMMENTED, ArticleEvent.class).comment()).isEqualTo("Noted");
    }

    @Test
    void whatIsSaidWithAStepIsPartOfTheDiscussion() {
        ArticleId id = articleIn(REVIEW);

        await(comment(reviewer, id, "Reading"));
        await(perform(reviewer, REQUEST_CHANGES, id));
        await(comment(author, id, "Thanks"));

        assertThat(await(comments.all(author, article(id))))
                .map(Comment::step, comment -> comment.text().value())
                .containsExactly(
                        tuple(Step.COMMENTED, "Reading"),
                        tuple(Step.CHANGES_REQUESTED, "Wrong table"),
                        tuple(Step.COMMENTED, "Thanks"));
    }

    @Test
    void commentsStayInternalAfterPublication() {
        ArticleId id = articleIn(PUBLISHED);

        assertRefused(FORBIDDEN, () -> comment(otherAuthor, id, "Hello"));
        assertRefused(FORBIDDEN, () -> comments.list(otherAuthor, article(id), FIRST_PAGE));
        assertRefused(FORBIDDEN, () -> comments.all(Caller.PUBLIC, article(id)));
    }

    @Test
    void aReviewerCannotCommentOnADraft() {
        assertRefused(NOT_FOUND, () -> comment(reviewer, draft(), "Early"));
    }
}
