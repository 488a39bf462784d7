package dev.galley.articles.signin.application;

import static dev.galley.articles.account.domain.Role.ADMIN;
import static dev.galley.articles.account.domain.Role.AUTHOR;
import static dev.galley.articles.account.domain.Role.EDITOR;
import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.ALREADY_EXISTS;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.events.EventType.USER_CHANGED;
import static dev.galley.events.EventType.USER_CREATED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.application.ManageTokens;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.signin.domain.OidcClaims;
import dev.galley.articles.signin.domain.OidcHandshake;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SingleSignOnTest extends SignInUseCaseTest {

    private final SingleSignOn singleSignOn = galley.get(SingleSignOn.class);

    @Test
    void theFirstTokenOpensAnAccountAndLaterOnesFindIt() {
        Caller first = await(callWithTokenFor(claims("ada", AUTHOR)));
        clock.moveTo(LATER);

        assertThat(await(callWithTokenFor(claims("ada", AUTHOR)))).isEqualTo(first);
        assertThat(first.user().email()).isEqualTo(new EmailAddress("ada@id.example.org"));
        assertThat(outbox.types()).containsExactly(USER_CREATED);
    }

    @Test
    void aBrowserGetsASessionForItsCode() {
        assertThat(callerOf(signInWithBrowser(claims("ada", EDITOR))).user())
                .returns(new Username("ada"), Account::username)
                .returns(Set.of(EDITOR), Account::roles);
    }

    @Test
    void galleysOwnTokensAreLeftToOthers() {
        assertThat(singleSignOn.callerFor(TokenSecret.generate())).isEmpty();
    }

    @Test
    void aNameThatIsTakenNeverLeadsToThatAccount() {
        Account opened = await(callWithTokenFor(claims("admin", AUTHOR))).user();

        assertThat(opened.username().value()).matches("admin-\\p{XDigit}{6}");
        assertThat(accountOf(admin)).isEqualTo(admin.user());
    }

    @Test
    void anAddressThatIsTakenNeverLeadsToThatAccount() {
        assertRefused(ALREADY_EXISTS, () -> callWithTokenFor(withAddressOf(admin, claims("ada", AUTHOR))));

        assertThat(outbox.events()).isEmpty();
    }

    @Test
    void aNewerTokenChangesTheRolesEvenIfItsAddressIsTaken() {
        Caller ada = await(callWithTokenFor(claims("ada", AUTHOR)));
        clock.moveTo(LATER);

        await(callWithTokenFor(withAddressOf(admin, claims("ada", EDITOR))));

        assertThat(accountOf(ada))
                .returns(Set.of(EDITOR), Account::roles)
                .returns(ada.user().email(), Account::email);
        assertThat(outbox.types()).containsExactly(USER_CREATED, USER_CHANGED);
    }

    @Test
    void anOlderTokenKeepsItsOwnRolesButDoesNotBringThemBackToTheAccount() {
        OidcClaims older = claims("ada", EDITOR);
        clock.moveTo(LATER);
        Caller ada = await(callWithTokenFor(claims("ada", AUTHOR)));

        assertThat(await(callWithTokenFor(older)).user().roles()).containsExactly(EDITOR);
        assertThat(accountOf(ada).roles()).containsExactly(AUTHOR);
    }

    @Test
    void losingTheLastRoleEndsSessionsAndTokens() {
        ManageSessions.NewSession session = signInWithBrowser(claims("ada", AUTHOR));
        Caller ada = callerOf(session);
        await(galley.get(ManageTokens.class).issue(ada, ada.username(), "script"));
        clock.moveTo(LATER);

        assertRefused(FORBIDDEN, () -> callWithTokenFor(claims("ada")));

        assertThat(callerOf(session)).isEqualTo(Caller.PUBLIC);
        assertThat(await(database.tokens.of(ada.username()))).isEmpty();
    }

    @Test
    void anOlderTokenWithoutRolesEndsNoSession() {
        OidcClaims older = claims("ada");
        clock.moveTo(LATER);
        ManageSessions.NewSession session = signInWithBrowser(claims("ada", AUTHOR));

        assertRefused(FORBIDDEN, () -> callWithTokenFor(older));

        assertThat(callerOf(session).isSignedIn()).isTrue();
    }

    @Test
    void aClosedAccountStaysClosedWhateverTheProviderSays() {
        closeAccountOf(await(callWithTokenFor(claims("ada", AUTHOR))));
        clock.moveTo(LATER);

        assertRefused(FORBIDDEN, () -> callWithTokenFor(claims("ada", ADMIN)));
    }

    private ManageSessions.NewSession signInWithBrowser(OidcClaims claims) {
        OidcHandshake handshake = OidcHandshake.begin();
        String code = galley.get(InMemoryIdentityProvider.class).codeFor(claims, await(singleSignOn.begin(handshake)));
        return await(singleSignOn.finish(code, handshake));
    }

    private static OidcClaims withAddressOf(Caller user, OidcClaims claims) {
        return new OidcClaims(
                claims.identity(),
                claims.issuedAt(),
                claims.name(),
                Optional.of(user.user().email()),
                claims.roles());
    }
}
