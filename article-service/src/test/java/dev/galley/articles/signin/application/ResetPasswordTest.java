package dev.galley.articles.signin.application;

import static dev.galley.articles.account.domain.Role.AUTHOR;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.INVALID_FIELD;
import static dev.galley.articles.input.domain.Refusal.Kind.LINK_ENDED;
import static dev.galley.events.EventType.USER_RESET_REQUESTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Login;
import dev.galley.articles.fixture.TestSettings;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.signin.domain.Password;
import dev.galley.events.PasswordLinkEvent;
import java.time.Duration;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResetPasswordTest extends SignInUseCaseTest {

    private final ResetPassword reset = galley.get(ResetPassword.class);

    @Test
    void aLinkCanBeLookedAtOftenAndUsedOnce() {
        request("author@example.org");
        assertThat(await(reset.ownerOf(mailedToken())).username()).isEqualTo(author.username());

        ManageSessions.NewSession session = await(reset.finish(mailedToken(), NEW_PASSWORD));

        assertThat(callerOf(session).username()).isEqualTo(author.username());
        assertThat(await(signIn("author", NEW_PASSWORD))).isPresent();
        assertRefused(LINK_ENDED, () -> reset.finish(mailedToken(), PASSWORD));
    }

    @Test
    void theEventDoesNotHoldTheToken() {
        request("author");

        assertThat(outbox.only(USER_RESET_REQUESTED, PasswordLinkEvent.class).toString())
                .contains("author@example.org")
                .doesNotContain(mailedToken());
    }

    @Test
    void aLinkWorksUntilTheMomentItExpires() {
        request("author");

        clock.advance(TestSettings.RESET_LIFETIME.minusMillis(1));
        assertThat(await(reset.ownerOf(mailedToken())).username()).isEqualTo(author.username());

        clock.advance(Duration.ofMillis(1));
        assertRefused(LINK_ENDED, () -> reset.ownerOf(mailedToken()));
    }

    @Test
    void aLinkEndsWhenItsAddressIsCorrectedOrItsAccountClosed() {
        request("author");
        await(database.accounts.update(
                accountOf(author).change(new EmailAddress("right@example.org"), Set.of(AUTHOR))));
        assertRefused(LINK_ENDED, () -> reset.ownerOf(mailedToken()));

        request("editor");
        closeAccountOf(editor);
        assertRefused(LINK_ENDED, () -> reset.ownerOf(mailedToken()));
    }

    @Test
    void aRefusedPasswordDoesNotUseTheLinkUp() {
        request("author");

        assertRefused(INVALID_FIELD, () -> reset.finish(mailedToken(), Password.entered("author@example.org")));

        assertThat(await(reset.ownerOf(mailedToken())).username()).isEqualTo(author.username());
    }

    @Test
    void unknownClosedAndProviderAccountsAreSentNothingAndNotToldSo() {
        closeAccountOf(author);
        await(callWithTokenFor(claims("ada", AUTHOR)));

        Stream.of("nobody", "author", "ada").forEach(this::request);

        assertThat(outbox.types()).doesNotContain(USER_RESET_REQUESTED);
    }

    @Test
    void anAccountGetsThreeMailsAtOnceAndAnotherBeforeTheirLinksExpire() {
        Collections.nCopies(5, "author").forEach(this::request);
        assertThat(outbox.events()).hasSize(3);

        clock.advance(TestSettings.RESET_LIFETIME.dividedBy(3));
        Collections.nCopies(5, "author").forEach(this::request);

        assertThat(outbox.events()).map(event -> event.data().version()).containsExactly(2L, 3L, 4L, 5L);
    }

    private void request(String login) {
        await(reset.request(Login.parse(login)));
    }
}
