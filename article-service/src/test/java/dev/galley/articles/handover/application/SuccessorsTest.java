package dev.galley.articles.handover.application;

import static dev.galley.articles.account.domain.Role.EDITOR;
import static dev.galley.articles.account.domain.Role.REVIEWER;
import static dev.galley.articles.article.domain.Action.APPROVE;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.article.domain.Status.REVIEWED;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.SELF_APPROVAL;
import static dev.galley.events.EventType.ARTICLE_SUBMITTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.ListTasks;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.fixture.UseCaseTest;
import dev.galley.articles.signin.application.InviteUser;
import dev.galley.events.ArticleEvent;
import dev.galley.events.Person;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SuccessorsTest extends UseCaseTest {

    SuccessorsTest() {
        super(new Workflow(2));
    }

    @Test
    void noSuccessorInAChainApprovesWhatTheFirstAccountEditedNorIsAskedTo() {
        ArticleId id = draft();
        await(edit(editor, id, "Prices fell"));
        Caller third = handOver(handOver(editor, user("second", EDITOR)), user("third", REVIEWER));

        advanceTo(REVIEW, id);

        assertRefused(SELF_APPROVAL, () -> perform(third, APPROVE, id))
                .hasMessage("The account editor counts as yours, and it had a hand in this article");
        assertThat(outbox.only(ARTICLE_SUBMITTED, ArticleEvent.class).reviewers())
                .map(Person::username)
                .containsExactly("reviewer");
    }

    @Test
    void aSuccessorGivesNoSecondApprovalAndTheFirstKeepsItsName() {
        ArticleId id = articleIn(REVIEW);
        await(perform(reviewer, APPROVE, id));
        Caller successor = handOver(reviewer, user("successor", REVIEWER));

        assertRefused(SELF_APPROVAL, () -> perform(successor, APPROVE, id))
                .hasMessageContaining("approved this article already");
        assertThat(await(galley.get(ListTasks.class).forCaller(successor, 10))).isEmpty();
        await(perform(user("other", REVIEWER), APPROVE, id));

        assertThat(article(id).status()).isEqualTo(REVIEWED);
        assertThat(article(id).details().approvals())
                .map(approval -> approval.reviewer().value())
                .containsExactly("reviewer", "other");
    }

    @Test
    void aSuccessorApprovesWhatTheOldAccountNeverTouched() {
        ArticleId id = articleIn(REVIEW);

        await(perform(handOver(editor, reviewer), APPROVE, id));

        assertThat(article(id).details().isApprovedBy(reviewer.username())).isTrue();
    }

    @Test
    void aNewAccountWithAClosedOnesAddressAnswersForIt() {
        ArticleId id = articleIn(REVIEW);
        handOver(author, otherAuthor);
        Account again = Account.create(new Username("again"), author.user().email(), Set.of(REVIEWER));

        await(galley.get(InviteUser.class).createAndInvite(admin, again));

        assertRefused(SELF_APPROVAL, () -> perform(Caller.of(accountOf(Caller.of(again))), APPROVE, id));
    }

    /** Gives the successor as their next request finds them. */
    private Caller handOver(Caller leaver, Caller successor) {
        await(galley.get(HandOver.class).handOver(admin, leaver.username(), successor.username()));
        return Caller.of(accountOf(successor));
    }
}
