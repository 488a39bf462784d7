package dev.galley.articles.signin.application;

import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.INVALID_FIELD;
import static dev.galley.articles.input.domain.Refusal.Kind.LINK_ENDED;
import static dev.galley.articles.input.domain.Refusal.Kind.UNAVAILABLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Login;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.fixture.TestSettings;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordHash;
import io.smallrye.mutiny.Uni;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** No transaction waits for a hash, so other things can happen while one is computed. */
class SlowHashTest extends SignInUseCaseTest {

    private static final class InterruptedHasher implements PasswordHasher {

        private final PasswordHasher hasher = new InMemoryPasswordHasher();
        private final Queue<Uni<?>> interruptions = new ArrayDeque<>();

        @Override
        public Uni<PasswordHash> hash(Password password) {
            return hasher.hash(password).call(this::nextInterruption);
        }

        @Override
        public Uni<Boolean> matches(Password password, Optional<PasswordHash> hash) {
            return hasher.matches(password, hash).call(this::nextInterruption);
        }

        private Uni<?> nextInterruption() {
            return interruptions.isEmpty() ? Unis.done() : interruptions.remove();
        }
    }

    SlowHashTest() {
        super(new InterruptedHasher());
    }

    @BeforeEach
    void giveTheAuthorAPassword() {
        await(setPassword(author, PASSWORD));
    }

    @Test
    void aPasswordThatIsReplacedWhileItIsComparedOpensNoSession() {
        duringTheNextHash(setPassword(author, NEW_PASSWORD));

        assertThat(await(signIn("author", PASSWORD))).isEmpty();
    }

    @Test
    void aPasswordThatIsReplacedWhileItIsComparedCannotSetAnother() {
        duringTheNextHash(setPassword(author, NEW_PASSWORD));

        assertRefused(INVALID_FIELD, () -> galley.get(ChangePassword.class).change(author, PASSWORD, WRONG_PASSWORD));
        assertThat(await(signIn("author", NEW_PASSWORD))).isPresent();
    }

    @Test
    void ofTwoWhoUseOneLinkAtOnceOnlyTheFasterSetsThePassword() {
        ResetPassword reset = galley.get(ResetPassword.class);
        await(reset.request(Login.parse("author")));
        duringTheNextHash(reset.finish(mailedToken(), NEW_PASSWORD));

        assertRefused(LINK_ENDED, () -> reset.finish(mailedToken(), WRONG_PASSWORD));
        assertThat(await(signIn("author", NEW_PASSWORD))).isPresent();
    }

    @Test
    void anAttemptThatTheHasherHadNoRoomForIsNotCounted() {
        for (int i = 0; i < TestSettings.SIGN_IN_ATTEMPTS; i++) {
            duringTheNextHash(Uni.createFrom().failure(new Refusal(UNAVAILABLE, "Too many people are signing in")));
            assertRefused(UNAVAILABLE, () -> signIn("author", WRONG_PASSWORD));
        }

        assertThat(await(signIn("author", PASSWORD))).isPresent();
    }

    private void duringTheNextHash(Uni<?> work) {
        galley.get(InterruptedHasher.class).interruptions.add(work);
    }
}
