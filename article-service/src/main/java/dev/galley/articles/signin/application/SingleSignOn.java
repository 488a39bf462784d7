package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.signin.domain.OidcHandshake;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Optional;

/** Lets in those whom the provider vouches for: programs by an access token, browsers by the code flow. */
@Singleton
public class SingleSignOn {

    private final IdentityProvider provider;
    private final ResolveOidcAccount resolveAccount;
    private final ManageSessions sessions;

    public SingleSignOn(IdentityProvider provider, ResolveOidcAccount resolveAccount, ManageSessions sessions) {
        this.provider = provider;
        this.resolveAccount = resolveAccount;
        this.sessions = sessions;
    }

    /** Empty for a token that is none of the provider's. The caller has the roles that this very token gives. */
    public Optional<Uni<Caller>> callerFor(TokenSecret token) {
        return Optional.of(token)
                .filter(provider::mayHaveIssued)
                .map(jwt -> provider.readAccessToken(jwt)
                        .chain(claims -> resolveAccount
                                .resolve(claims)
                                .map(account -> Caller.of(account.change(account.email(), claims.roles())))));
    }

    public Uni<URI> begin(OidcHandshake handshake) {
        return provider.authorizationUrl(handshake);
    }

    public Uni<ManageSessions.NewSession> finish(String code, OidcHandshake handshake) {
        return provider.redeem(code, handshake)
                .chain(resolveAccount::resolve)
                .chain(account -> sessions.begin(account, Optional.empty()));
    }
}
