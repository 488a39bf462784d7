package dev.galley.articles.article.application;

import static dev.galley.articles.account.domain.Role.REVIEWER;
import static dev.galley.articles.article.domain.Action.APPROVE;
import static dev.galley.articles.article.domain.Action.PUBLISH;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.article.domain.Status.REVIEWED;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.INVALID_FIELD;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static dev.galley.events.EventType.ARTICLE_APPROVAL_RECORDED;
import static dev.galley.events.EventType.ARTICLE_APPROVED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.NamedReviewers;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.fixture.UseCaseTest;
import dev.galley.articles.reviewer.application.NameReviewers;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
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

    @Test
    void tooFewNamedReviewersAreRefusedButAnApprovalThatWasGivenCounts() {
        NamedReviewers one = new NamedReviewers(List.of(user("second", REVIEWER).username()), Optional.empty());
        Supplier<Uni<?>> name = () -> galley.get(NameReviewers.class).name(author, id, Precondition.NONE, one);

        assertRefused(INVALID_FIELD, name).hasMessageContaining("2 approvals");
        await(perform(reviewer, APPROVE, id));
        await(name.get());

        assertThat(article(id).reviewers()).isEqualTo(one);
    }
}
