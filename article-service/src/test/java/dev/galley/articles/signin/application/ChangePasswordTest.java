package dev.galley.articles.signin.application;

import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.INVALID_FIELD;
import static dev.galley.articles.input.domain.Refusal.Kind.THROTTLED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.fixture.TestSettings;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChangePasswordTest extends SignInUseCaseTest {

    private final ChangePassword passwords = galley.get(ChangePassword.class);
    private final ManageSessions.NewSession oldSession = signedIn(author);

    @Test
    void aChangeEndsTheOldPasswordAndEverySessionButTheNewOne() {
        ManageSessions.NewSession newSession = await(passwords.change(author, PASSWORD, NEW_PASSWORD));

        assertThat(List.of(oldSession, newSession))
                .map(this::callerOf)
                .map(Caller::isSignedIn)
                .containsExactly(false, true);
        assertThat(await(signIn("author", PASSWORD))).isEmpty();
        assertThat(await(signIn("author", NEW_PASSWORD))).isPresent();
    }

    @Test
    void theCurrentPasswordIsNeededAndWrongOnesAreThrottled() {
        for (int i = 0; i < TestSettings.SIGN_IN_ATTEMPTS; i++) {
            assertRefused(INVALID_FIELD, () -> passwords.change(author, WRONG_PASSWORD, NEW_PASSWORD));
        }

        assertRefused(THROTTLED, () -> passwords.change(author, PASSWORD, NEW_PASSWORD));
        assertThat(await(signIn("author", PASSWORD))).isPresent();
    }

    @Test
    void onlyAUserWhoHasAPasswordCanChangeIt() {
        assertThat(await(passwords.isAvailableTo(author))).isTrue();
        assertThat(await(passwords.isAvailableTo(editor))).isFalse();
    }
}
