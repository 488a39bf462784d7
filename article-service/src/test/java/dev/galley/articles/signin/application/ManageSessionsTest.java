package dev.galley.articles.signin.application;

import static dev.galley.articles.account.domain.Role.REVIEWER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.events.EventType.USER_RESET_REQUESTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Login;
import dev.galley.articles.fixture.TestSettings;
import dev.galley.events.PasswordLinkEvent;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ManageSessionsTest extends SignInUseCaseTest {

    private static final Duration ALMOST_IDLE = TestSettings.SESSION_IDLE.minusSeconds(1);

    private final ManageSessions.NewSession session = signedIn(author);

    @Test
    void aSessionThatIsNotUsedEnds() {
        clock.advance(TestSettings.SESSION_IDLE);

        assertThat(callerOf(session)).isEqualTo(Caller.PUBLIC);
    }

    @Test
    void aSessionInUseLastsForItsLifetimeAndNoLonger() {
        Instant end = NOW.plus(TestSettings.SESSION_LIFETIME);
        for (Instant time = NOW; time.isBefore(end); time = time.plus(ALMOST_IDLE)) {
            clock.moveTo(time);
            assertThat(callerOf(session).username()).isEqualTo(author.username());
        }

        clock.moveTo(end);

        assertThat(callerOf(session)).isEqualTo(Caller.PUBLIC);
    }

    @Test
    void signingOutEndsOnlyThatSession() {
        ManageSessions.NewSession other = await(signIn("author", PASSWORD)).orElseThrow();

        await(galley.get(ManageSessions.class).end(session.secret()));

        assertThat(List.of(session, other))
                .map(this::callerOf)
                .map(Caller::isSignedIn)
                .containsExactly(false, true);
    }

    @Test
    void newRolesAndAClosedAccountHoldAtOnce() {
        await(database.accounts.update(author.user().change(author.user().email(), Set.of(REVIEWER))));
        assertThat(callerOf(session).user().roles()).containsExactly(REVIEWER);

        closeAccountOf(author);
        assertThat(callerOf(session)).isEqualTo(Caller.PUBLIC);
    }

    @Test
    void expiredSessionsAndLinksAreDeletedAndValidOnesKept() {
        await(galley.get(ResetPassword.class).request(Login.parse("author")));
        UUID link = outbox.only(USER_RESET_REQUESTED, PasswordLinkEvent.class).linkId();
        clock.advance(TestSettings.SESSION_IDLE);
        ManageSessions.NewSession valid = signedIn(editor);

        await(galley.get(DeleteExpiredSignIns.class).run());

        assertThat(await(database.sessions.find(session.secret().hash()))).isEmpty();
        assertThat(await(database.passwordLinks.find(link))).isEmpty();
        assertThat(callerOf(valid).username()).isEqualTo(editor.username());
    }
}
