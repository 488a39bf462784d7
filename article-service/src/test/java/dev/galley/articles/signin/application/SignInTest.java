package dev.galley.articles.signin.application;

import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.THROTTLED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Login;
import dev.galley.articles.fixture.TestSettings;
import dev.galley.articles.signin.domain.Password;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignInTest extends SignInUseCaseTest {

    private final ManageSessions.NewSession firstSession = signedIn(author);

    @ParameterizedTest
    @ValueSource(strings = {"author", " AUTHOR ", "Author@Example.org"})
    void theUsernameOrTheAddressSignsInInAnyCase(String login) {
        assertThat(await(signIn(login, PASSWORD)).map(this::callerOf))
                .map(Caller::username)
                .contains(author.username());
    }

    @Test
    void aWrongPasswordAnUnknownNameAndAnAccountWithoutPasswordGetOneAnswer() {
        assertThat(await(signIn("author", WRONG_PASSWORD))).isEmpty();
        assertThat(await(signIn("nobody", PASSWORD))).isEmpty();
        assertThat(await(signIn("editor", PASSWORD))).isEmpty();
    }

    @Test
    void aClosedAccountCannotSignIn() {
        closeAccountOf(author);

        assertThat(await(signIn("author", PASSWORD))).isEmpty();
    }

    @Test
    void afterTooManyWrongPasswordsEvenTheRightOneWaitsForAPause() {
        useUpAttempts("author");
        assertRefused(THROTTLED, () -> signIn("author", PASSWORD)).hasMessageEndingWith("in a minute");

        clock.advance(TestSettings.SIGN_IN_PAUSE);

        assertThat(await(signIn("author", PASSWORD))).isPresent();
    }

    @Test
    void anUnknownNameIsThrottledLikeAKnownOneAndHoldsUpNoOther() {
        useUpAttempts("nobody");

        assertRefused(THROTTLED, () -> signIn("nobody", PASSWORD));
        assertThat(await(signIn("author", PASSWORD))).isPresent();
    }

    @Test
    void theRightPasswordCostsNoAttempt() {
        assertThat(IntStream.rangeClosed(0, TestSettings.SIGN_IN_ATTEMPTS))
                .allSatisfy(
                        attempt -> assertThat(await(signIn("author", PASSWORD))).isPresent());
    }

    @Test
    void aBrowserThatSignedInBeforeIsNotLockedOutByOthers() {
        useUpAttempts("author");

        assertThat(await(signInFromTheFirstBrowser(PASSWORD))).isPresent();
    }

    @Test
    void aNewPasswordEndsThatBrowsersOwnAllowance() {
        await(setPassword(author, NEW_PASSWORD));
        useUpAttempts("author");

        assertRefused(THROTTLED, () -> signInFromTheFirstBrowser(NEW_PASSWORD));
    }

    private void useUpAttempts(String login) {
        for (int i = 0; i < TestSettings.SIGN_IN_ATTEMPTS; i++) {
            assertThat(await(signIn(login, WRONG_PASSWORD))).isEmpty();
        }
    }

    private Uni<Optional<ManageSessions.NewSession>> signInFromTheFirstBrowser(Password password) {
        return galley.get(SignIn.class).withPassword(Login.parse("author"), password, firstSession.deviceToken());
    }
}
