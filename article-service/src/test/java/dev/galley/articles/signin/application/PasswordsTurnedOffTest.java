package dev.galley.articles.signin.application;

import static dev.galley.articles.account.domain.Role.AUTHOR;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static dev.galley.events.EventType.USER_CREATED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Login;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.TestSettings;
import org.junit.jupiter.api.Test;

class PasswordsTurnedOffTest extends SignInUseCaseTest {

    PasswordsTurnedOffTest() {
        super(TestSettings.passwordPolicy(false));
    }

    @Test
    void everyWayToUseOrSetAPasswordIsRefused() {
        assertRefused(WRONG_STATE, () -> signIn("author", PASSWORD));
        assertRefused(WRONG_STATE, () -> setPassword(author, PASSWORD));
        assertRefused(WRONG_STATE, () -> galley.get(ChangePassword.class).change(author, PASSWORD, NEW_PASSWORD));
        assertRefused(WRONG_STATE, () -> galley.get(ResetPassword.class).request(Login.parse("author")));
        assertRefused(WRONG_STATE, () -> galley.get(ResetPassword.class).finish("token", PASSWORD));
        assertRefused(WRONG_STATE, () -> galley.get(InviteUser.class).inviteAgain(admin, author.username()));
    }

    @Test
    void aNewAccountIsCreatedWithoutAnInvitation() {
        await(galley.get(InviteUser.class).createAndInvite(admin, Examples.account("ada", AUTHOR)));

        assertThat(outbox.types()).containsExactly(USER_CREATED);
    }

    @Test
    void theFirstAdminsConfiguredPasswordIsIgnored() {
        await(galley.get(SetPassword.class).setIfMissing(admin.username(), PASSWORD));

        assertThat(await(database.passwords.of(admin.username()))).isEmpty();
    }
}
