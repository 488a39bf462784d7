package dev.galley.articles.article.application;

import static dev.galley.articles.account.domain.Role.REVIEWER;
import static dev.galley.articles.article.domain.Action.APPROVE;
import static dev.galley.articles.article.domain.Action.PUBLISH;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.article.domain.Status.REVIEWED;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static dev.galley.events.EventType.ARTICLE_APPROVAL_RECORDED;
import static dev.galley.events.EventType.ARTICLE_APPROVED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.fixture.UseCaseTest;
import org.junit.jupiter.api.Test;

class TwoApprovalsTest extends UseCaseTest {

    private final ArticleId id = articleIn(REVIEW);

    TwoApprovalsTest() {
        super(new Workflow(2));
    }

    @Test
    void theReviewEndsWithTheSecondReviewerAndNotWithARepeatByTheFirst() {
        outbox.clear();

        await(perform(reviewer, APPROVE, id));
        await(perform(reviewer, APPROVE, id));
        assertRefused(WRONG_STATE, () -> perform(editor, PUBLISH, id));
        await(perform(user("second", REVIEWER), APPROVE, id));

        assertThat(outbox.types()).containsExactly(ARTICLE_APPROVAL_RECORDED, ARTICLE_APPROVED);
        assertThat(article(id).status()).isEqualTo(REVIEWED);
    }

    @Test
    void aReviewerWhoHasApprovedHasNoTaskLeft() {
        await(perform(reviewer, APPROVE, id));

        assertThat(await(galley.get(ListTasks.class).forCaller(reviewer, 5))).isEmpty();
    }
}
