package dev.galley.articles.signin.application;

import static dev.galley.articles.account.domain.Role.AUTHOR;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.ALREADY_EXISTS;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static dev.galley.events.EventType.USER_CREATED;
import static dev.galley.events.EventType.USER_INVITED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.application.AccountEvents;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.TestSettings;
import dev.galley.events.PasswordLinkEvent;
import org.junit.jupiter.api.Test;

class InviteUserTest extends SignInUseCaseTest {

    private final InviteUser invitations = galley.get(InviteUser.class);

    @Test
    void anInvitedUserChoosesAPasswordThroughTheMailedLink() {
        Account ada = await(invitations.createAndInvite(admin, Examples.account("ada", AUTHOR)));

        await(galley.get(ResetPassword.class).finish(mailedToken(), PASSWORD));

        assertThat(outbox.types()).containsExactly(USER_CREATED, USER_INVITED);
        assertThat(await(signIn("ada", PASSWORD))
                        .map(session -> callerOf(session).user().id()))
                .contains(ada.id());
    }

    @Test
    void anInvitationNamesTheAdminAndHasItsOwnLifetime() {
        await(invitations.inviteAgain(admin, author.username()));

        assertThat(outbox.only(USER_INVITED, PasswordLinkEvent.class))
                .returns(AccountEvents.person(admin.user()), PasswordLinkEvent::actor)
                .returns(NOW.plus(TestSettings.INVITATION_LIFETIME), PasswordLinkEvent::expiresAt);
    }

    @Test
    void aTakenUsernameInvitesNobody() {
        assertRefused(ALREADY_EXISTS, () -> invitations.createAndInvite(admin, Examples.account("author", AUTHOR)));

        assertThat(outbox.events()).isEmpty();
    }

    @Test
    void onlyAnAdminInvitesAndOnlyOpenAccountsThatMayHaveAPassword() {
        closeAccountOf(author);
        Caller fromProvider = await(callWithTokenFor(claims("ada", AUTHOR)));

        assertRefused(FORBIDDEN, () -> invitations.inviteAgain(editor, reviewer.username()));
        assertRefused(NOT_FOUND, () -> invitations.inviteAgain(admin, new Username("nobody")));
        assertRefused(WRONG_STATE, () -> invitations.inviteAgain(admin, author.username()));
        assertRefused(WRONG_STATE, () -> invitations.inviteAgain(admin, fromProvider.username()));
    }
}
