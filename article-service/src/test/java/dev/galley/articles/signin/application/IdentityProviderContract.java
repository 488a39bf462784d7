package dev.galley.articles.signin.application;

import static dev.galley.articles.account.domain.Role.AUTHOR;
import static dev.galley.articles.account.domain.Role.EDITOR;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.UNAUTHENTICATED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.signin.domain.OidcClaims;
import dev.galley.articles.signin.domain.OidcHandshake;
import dev.galley.articles.signin.domain.OidcIdentity;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

public abstract class IdentityProviderContract {

    private final IdentityProvider provider;
    private final TokenIssuer issuer;
    private final OidcClaims claims;
    private final OidcHandshake handshake = OidcHandshake.begin();

    protected IdentityProviderContract(IdentityProvider provider, TokenIssuer issuer) {
        this.provider = provider;
        this.issuer = issuer;
        this.claims = new OidcClaims(
                new OidcIdentity(issuer.issuer(), "subject-1"),
                Instant.parse("2020-01-01T00:00:00Z"),
                "Ada Example",
                Optional.of(new EmailAddress("ada@example.org")),
                Set.of(AUTHOR, EDITOR));
    }

    @Test
    void anAccessTokenGivesTheClaimsThatItWasIssuedWith() {
        TokenSecret token = issuer.accessTokenFor(claims);

        assertThat(provider.mayHaveIssued(token)).isTrue();
        assertThat(await(provider.readAccessToken(token))).isEqualTo(claims);
    }

    @Test
    void galleysOwnTokensAreNotTheProviders() {
        assertThat(provider.mayHaveIssued(TokenSecret.generate())).isFalse();
    }

    @Test
    void aTokenThatWasCutShortIsRefused() {
        String token = issuer.accessTokenFor(claims).value();

        assertRefused(
                UNAUTHENTICATED,
                () -> provider.readAccessToken(new TokenSecret(token.substring(0, token.length() - 4))));
    }

    @Test
    void aCodeGivesTheClaimsOfWhoeverSignedInAndOnlyOnce() {
        URI url = await(provider.authorizationUrl(handshake));
        String code = issuer.codeFor(claims, url);

        assertThat(url).hasParameter("state", handshake.state());
        assertThat(await(provider.redeem(code, handshake))).isEqualTo(claims);
        assertRefused(FORBIDDEN, () -> provider.redeem(code, handshake));
    }

    @Test
    void aCodeIsWorthNothingInAnotherBrowser() {
        String code = issuer.codeFor(claims, await(provider.authorizationUrl(handshake)));

        assertRefused(FORBIDDEN, () -> provider.redeem(code, OidcHandshake.begin()));
    }
}
