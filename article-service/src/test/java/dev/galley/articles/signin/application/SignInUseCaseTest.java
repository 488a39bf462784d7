package dev.galley.articles.signin.application;

import static dev.galley.articles.fixture.Outcomes.await;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Login;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.fixture.UseCaseTest;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.signin.domain.OidcClaims;
import dev.galley.articles.signin.domain.OidcIdentity;
import dev.galley.articles.signin.domain.Password;
import dev.galley.events.Event;
import dev.galley.events.LinkTokens;
import dev.galley.events.PasswordLinkEvent;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.Set;

/** Adds the steps for rules about signing in. */
abstract class SignInUseCaseTest extends UseCaseTest {

    static final Password PASSWORD = Password.entered("correct horse battery");
    static final Password NEW_PASSWORD = Password.entered("a newer and better one");
    static final Password WRONG_PASSWORD = Password.entered("not what was chosen");

    SignInUseCaseTest(Object... overrides) {
        super(overrides);
    }

    final Uni<Void> setPassword(Caller user, Password password) {
        return galley.get(SetPassword.class).setAsAdmin(admin, user.username(), password);
    }

    final Uni<Optional<ManageSessions.NewSession>> signIn(String login, Password password) {
        return galley.get(SignIn.class).withPassword(Login.parse(login), password, Optional.empty());
    }

    /** Gives the user {@link #PASSWORD}, and signs them in with it. */
    final ManageSessions.NewSession signedIn(Caller user) {
        await(setPassword(user, PASSWORD));
        return await(signIn(user.username().value(), PASSWORD)).orElseThrow();
    }

    final Caller callerOf(ManageSessions.NewSession session) {
        return await(galley.get(ManageSessions.class).resume(session.secret()));
    }

    /** The token of the link that was mailed last. */
    final String mailedToken() {
        PasswordLinkEvent newest = outbox.events().stream()
                .map(Event::data)
                .filter(PasswordLinkEvent.class::isInstance)
                .map(PasswordLinkEvent.class::cast)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return galley.get(LinkTokens.class).forPasswords().tokenOf(newest.linkId());
    }

    /** Has the provider vouch for someone at this moment. The subject is also their name. */
    final OidcClaims claims(String subject, Role... roles) {
        return new OidcClaims(
                new OidcIdentity("https://id.example.org", subject),
                clock.instant(),
                subject,
                Optional.of(new EmailAddress(subject + "@id.example.org")),
                Set.of(roles));
    }

    final Uni<Caller> callWithTokenFor(OidcClaims claims) {
        TokenSecret token = galley.get(InMemoryIdentityProvider.class).accessTokenFor(claims);
        return galley.get(SingleSignOn.class).callerFor(token).orElseThrow();
    }
}
