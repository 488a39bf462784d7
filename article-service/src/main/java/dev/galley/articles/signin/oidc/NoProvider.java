package dev.galley.articles.signin.oidc;

import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.signin.application.IdentityProvider;
import dev.galley.articles.signin.domain.Handshake;
import dev.galley.articles.signin.domain.Testimony;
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
    public Uni<Testimony> readAccessToken(TokenSecret token) {
        throw notSetUp();
    }

    @Override
    public Uni<URI> entrance(Handshake handshake) {
        throw notSetUp();
    }

    @Override
    public Uni<Testimony> redeem(String code, Handshake handshake) {
        throw notSetUp();
    }
}
