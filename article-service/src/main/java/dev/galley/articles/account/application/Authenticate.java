package dev.galley.articles.account.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.common.domain.Refusal;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Turns a bearer token into a caller. Nothing is cached, so a revocation holds at once on every replica. */
@Singleton
public class Authenticate {

    private final Tokens tokens;

    public Authenticate(Tokens tokens) {
        this.tokens = tokens;
    }

    public Uni<Caller> with(TokenSecret secret) {
        return tokens.holderOf(secret.hash())
                .map(holder -> Caller.of(holder.orElseThrow(
                        () -> new Refusal(Refusal.Kind.UNAUTHENTICATED, "The token is unknown or was revoked"))));
    }
}
