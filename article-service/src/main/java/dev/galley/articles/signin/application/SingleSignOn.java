package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.signin.domain.Handshake;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Optional;

/** Lets in those whom the provider vouches for: programs by an access token, browsers by the code flow. */
@Singleton
public class SingleSignOn {

    private final IdentityProvider provider;
    private final Recognize recognize;
    private final KeepSessions sessions;

    public SingleSignOn(IdentityProvider provider, Recognize recognize, KeepSessions sessions) {
        this.provider = provider;
        this.recognize = recognize;
        this.sessions = sessions;
    }

    /** Empty for a token that is none of the provider's. The caller has the roles that this very token gives. */
    public Optional<Uni<Caller>> callerWith(TokenSecret token) {
        return Optional.of(token)
                .filter(provider::mayHaveIssued)
                .map(jwt -> provider.readAccessToken(jwt)
                        .chain(testimony -> recognize
                                .by(testimony)
                                .map(account -> Caller.of(account.change(account.email(), testimony.roles())))));
    }

    public Uni<URI> begin(Handshake handshake) {
        return provider.entrance(handshake);
    }

    public Uni<KeepSessions.Begun> finish(String code, Handshake handshake) {
        return provider.redeem(code, handshake)
                .chain(recognize::by)
                .chain(account -> sessions.begin(account, Optional.empty()));
    }
}
