package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.signin.domain.OidcClaims;
import dev.galley.articles.signin.domain.OidcHandshake;
import io.smallrye.mutiny.Uni;
import java.net.URI;
import java.util.Optional;

/** The organization's OpenID provider. While it cannot be reached, what needs it is refused as unavailable. */
public interface IdentityProvider {

    /** What the sign-in page calls it. Empty if browsers cannot sign in with it. */
    Optional<String> label();

    /** Whether this bearer token is for the provider to answer for, and none of Galley's own. */
    boolean mayHaveIssued(TokenSecret token);

    Uni<OidcClaims> readAccessToken(TokenSecret token);

    /** Where to send a browser. */
    Uni<URI> authorizationUrl(OidcHandshake handshake);

    /** Trades the code that the browser came back with for an ID token, and reads that. */
    Uni<OidcClaims> redeem(String code, OidcHandshake handshake);
}
