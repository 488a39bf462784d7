package dev.galley.articles.signin.oidc;

import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.application.IdentityProvider;
import dev.galley.articles.signin.domain.OidcClaims;
import dev.galley.articles.signin.domain.OidcHandshake;
import io.smallrye.mutiny.Uni;
import java.net.URI;
import java.util.Optional;

/** Stands in where no provider is set. */
public final class NoProvider implements IdentityProvider {

    static Refusal notSetUp() {
        return new Refusal(Refusal.Kind.NOT_FOUND, "Single sign-on is not set up");
    }

    @Override
    public Optional<String> label() {
        return Optional.empty();
    }

    @Override
    public boolean mayHaveIssued(TokenSecret token) {
        return false;
    }

    @Override
    public Uni<OidcClaims> readAccessToken(TokenSecret token) {
        throw notSetUp();
    }

    @Override
    public Uni<URI> authorizationUrl(OidcHandshake handshake) {
        throw notSetUp();
    }

    @Override
    public Uni<OidcClaims> redeem(String code, OidcHandshake handshake) {
        throw notSetUp();
    }
}
