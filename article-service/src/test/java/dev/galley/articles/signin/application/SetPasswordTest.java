package dev.galley.articles.signin.application;

import static dev.galley.articles.account.domain.Role.AUTHOR;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.INVALID_FIELD;
import static dev.galley.articles.input.domain.Refusal.Kind.LINK_ENDED;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Login;
import dev.galley.articles.signin.domain.Password;
import org.junit.jupiter.api.Test;

class SetPasswordTest extends SignInUseCaseTest {

    private final SetPassword passwords = galley.get(SetPassword.class);

    @Test
    void anAdminsNewPasswordEndsTheUsersSessionsAndLinks() {
        ManageSessions.NewSession session = signedIn(author);
        await(galley.get(ResetPassword.class).request(Login.parse("author")));

        await(setPassword(author, NEW_PASSWORD));

        assertThat(callerOf(session)).isEqualTo(Caller.PUBLIC);
        assertRefused(LINK_ENDED, () -> galley.get(ResetPassword.class).ownerOf(mailedToken()));
    }

    @Test
    void onlyAnAdminSetsAPasswordWithoutKnowingTheOldOne() {
        assertRefused(FORBIDDEN, () -> passwords.setAsAdmin(author, author.username(), PASSWORD));
    }

    @Test
    void aPasswordMustNotBeTheUsernameOrTheAddress() {
        assertRefused(INVALID_FIELD, () -> setPassword(otherAuthor, Password.entered("Other-Author")));
        assertRefused(INVALID_FIELD, () -> setPassword(author, Password.entered("author@example.org")));
    }

    @Test
    void aClosedAccountAndOneFromTheProviderGetNoPassword() {
        closeAccountOf(author);
        Caller fromProvider = await(callWithTokenFor(claims("ada", AUTHOR)));

        assertRefused(WRONG_STATE, () -> setPassword(author, PASSWORD));
        assertRefused(WRONG_STATE, () -> setPassword(fromProvider, PASSWORD));
    }

    @Test
    void theConfiguredPasswordNeverReplacesALaterChoice() {
        await(passwords.setIfMissing(admin.username(), PASSWORD));
        await(galley.get(ChangePassword.class).change(admin, PASSWORD, NEW_PASSWORD));

        await(passwords.setIfMissing(admin.username(), PASSWORD));

        assertThat(await(signIn("admin", NEW_PASSWORD))).isPresent();
    }
}
