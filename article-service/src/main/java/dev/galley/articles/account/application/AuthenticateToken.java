package dev.galley.articles.account.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.input.domain.Refusal;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Turns a bearer token into a caller. Nothing is cached, so a revocation holds at once on every replica. */
@Singleton
public class AuthenticateToken {

    private final Tokens tokens;

    public AuthenticateToken(Tokens tokens) {
        this.tokens = tokens;
    }

    public Uni<Caller> callerFor(TokenSecret secret) {
        return tokens.callerWith(secret.hash())
                .map(caller -> caller.orElseThrow(
                        () -> new Refusal(Refusal.Kind.UNAUTHENTICATED, "The token is unknown or was revoked")));
    }
}
