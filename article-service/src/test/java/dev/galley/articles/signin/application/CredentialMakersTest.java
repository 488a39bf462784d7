package dev.galley.articles.signin.application;

import static dev.galley.articles.account.domain.Role.ADMIN;
import static dev.galley.articles.article.domain.Action.APPROVE;
import static dev.galley.articles.article.domain.Action.REQUEST_CHANGES;
import static dev.galley.articles.article.domain.Action.SUBMIT;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.article.domain.Status.REVIEWED;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.SELF_APPROVAL;
import static dev.galley.events.EventType.USER_CHANGED;
import static dev.galley.events.EventType.USER_PASSWORD_SET;
import static dev.galley.events.EventType.USER_TOKEN_ISSUED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.galley.articles.account.application.AuthenticateToken;
import dev.galley.articles.account.application.ManageAccounts;
import dev.galley.articles.account.application.ManageTokens;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Login;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.handover.application.HandOver;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.events.UserEvent;
import dev.galley.history.Entry;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The ways in which an admin can come to act as a reviewer. */
class CredentialMakersTest extends SignInUseCaseTest {

    private final ArticleId editedByAdmin = inReviewAfterEditBy(admin);

    @Test
    void aTokenCannotApproveWhatItsMakerEditedButCanSendItBack() {
        Caller asReviewer = withTokenFrom(admin, reviewer);

        assertCannotApprove(asReviewer);
        assertThat(new ArticleRights(asReviewer, article(editedByAdmin)).allowedActions())
                .containsExactly(REQUEST_CHANGES);
    }

    @Test
    void allElseThatIsDoneWithATokenIsItsOwnersAndTheHistoryNamesTheMaker() {
        Caller asAuthor = withTokenFrom(admin, author);
        ArticleId id = draftBy(asAuthor);
        await(perform(asAuthor, SUBMIT, id));

        await(perform(withTokenFrom(admin, reviewer), APPROVE, id));

        assertThat(article(id).status()).isEqualTo(REVIEWED);
        assertThat(historyOf(id)).map(Entry::actor).containsExactly("author", "author", "reviewer");
        assertThat(historyOf(id))
                .allSatisfy(step -> assertThat(step.details()).contains(entry("credentialMadeBy", "admin")));
    }

    @Test
    void aTokenThatItsOwnerMadeApprovesAndLeavesNoMakerInTheHistory() {
        assertApproves(withTokenFrom(reviewer, reviewer));

        assertThat(lastEntryOf(editedByAdmin).details()).containsOnlyKeys("status");
    }

    @Test
    void aTokenKeepsTheMakersOfTheCredentialThatItWasMadeWith() {
        Caller asOtherAdmin = withTokenFrom(admin, user("other-admin", ADMIN));

        assertCannotApprove(withTokenFrom(withTokenFrom(admin, reviewer), reviewer));
        assertCannotApprove(withTokenFrom(callerOf(signedIn(reviewer)), reviewer));
        assertCannotApprove(withTokenFrom(asOtherAdmin, reviewer));
        assertThat(withTokenFrom(asOtherAdmin, reviewer).makers().names()).containsExactly("admin", "other-admin");
    }

    @Test
    void aPasswordKeepsItsMakerWhenItIsChangedAndLosesThemThroughAMailedLink() {
        Caller asReviewer = callerOf(signedIn(reviewer));
        assertCannotApprove(asReviewer);

        assertCannotApprove(
                callerOf(await(galley.get(ChangePassword.class).change(asReviewer, PASSWORD, NEW_PASSWORD))));
        assertCannotApprove(callerOf(await(signIn("reviewer", NEW_PASSWORD)).orElseThrow()));

        assertApproves(afterResetOfReviewersPassword());
    }

    @Test
    void aPasswordFromAnInvitationIsItsOwners() {
        await(galley.get(InviteUser.class).inviteAgain(admin, reviewer.username()));

        assertApproves(callerOf(await(galley.get(ResetPassword.class).finish(mailedToken(), PASSWORD))));
    }

    @Test
    void forAWeekALinkToAChangedAddressMakesAPasswordOfWhoeverChangedIt() {
        changeReviewersAddressTo("admins-other-mailbox@example.org");
        clock.advance(Duration.ofDays(7).minusSeconds(1));
        assertCannotApprove(afterResetOfReviewersPassword());

        clock.advance(Duration.ofSeconds(1));

        assertCannotApprove(callerOf(await(signIn("reviewer", PASSWORD)).orElseThrow()));
        assertApproves(afterResetOfReviewersPassword());
    }

    @Test
    void anotherSpellingOfAnAddressIsTheSameMailbox() {
        changeReviewersAddressTo("Reviewer@example.org");

        assertThat(outbox.only(USER_CHANGED, UserEvent.class).previousEmail()).isNull();
        assertApproves(afterResetOfReviewersPassword());
    }

    @Test
    void eventsTellTheOwnerOfWhatSomeoneElseMade() {
        outbox.clear();

        withTokenFrom(reviewer, reviewer);
        withTokenFrom(admin, reviewer);
        await(setPassword(reviewer, PASSWORD));
        changeReviewersAddressTo("new@example.org");

        assertThat(outbox.types()).containsExactly(USER_TOKEN_ISSUED, USER_PASSWORD_SET, USER_CHANGED);
        assertThat(outbox.events())
                .map(event -> (UserEvent) event.data())
                .allMatch(event -> event.actor().username().equals("admin"))
                .map(UserEvent::version)
                .containsExactly(2L, 3L, 4L);
        assertThat(outbox.only(USER_CHANGED, UserEvent.class).previousEmail()).isEqualTo("reviewer@example.org");
    }

    @Test
    void aMakerAnswersForTheAccountThatWasHandedOverToThemAndForTheirSuccessor() {
        Caller successor = user("successor", ADMIN);
        Caller madeByAdmin = withTokenFrom(admin, reviewer);
        Caller madeBySuccessor = withTokenFrom(successor, reviewer);
        ArticleId editedBySuccessor = inReviewAfterEditBy(successor);

        await(galley.get(HandOver.class).handOver(successor, admin.username(), successor.username()));

        assertRefused(SELF_APPROVAL, () -> perform(madeBySuccessor, APPROVE, editedByAdmin));
        assertRefused(SELF_APPROVAL, () -> perform(madeByAdmin, APPROVE, editedBySuccessor));
    }

    private ArticleId inReviewAfterEditBy(Caller contributor) {
        ArticleId id = draft();
        await(edit(contributor, id, "Prices fell"));
        return advanceTo(REVIEW, id);
    }

    private Caller withTokenFrom(Caller maker, Caller owner) {
        ManageTokens.Issued issued = await(galley.get(ManageTokens.class).issue(maker, owner.username(), "script"));
        return await(galley.get(AuthenticateToken.class).callerFor(issued.secret()));
    }

    private void changeReviewersAddressTo(String address) {
        await(galley.get(ManageAccounts.class)
                .change(admin, reviewer.username(), Optional.of(new EmailAddress(address)), Optional.empty()));
    }

    private Caller afterResetOfReviewersPassword() {
        ResetPassword reset = galley.get(ResetPassword.class);
        await(reset.request(Login.parse("reviewer")));
        return callerOf(await(reset.finish(mailedToken(), PASSWORD)));
    }

    private void assertCannotApprove(Caller caller) {
        assertRefused(SELF_APPROVAL, () -> perform(caller, APPROVE, editedByAdmin))
                .hasMessageContaining("made by admin");
    }

    private void assertApproves(Caller caller) {
        assertThat(await(perform(caller, APPROVE, editedByAdmin)).article().status())
                .isEqualTo(REVIEWED);
    }
}
