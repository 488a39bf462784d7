package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.signin.domain.OidcClaims;
import java.net.URI;

/** The OpenID provider's own side of a sign-in, which a test plays. */
public interface TokenIssuer {

    String issuer();

    TokenSecret accessTokenFor(OidcClaims claims);

    /** Signs someone in at the URL that their browser was sent to, and gives the code that it comes back with. */
    String codeFor(OidcClaims claims, URI authorizationUrl);
}
