package dev.galley.articles.account.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Token;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.crypto.domain.Digest;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The bearer tokens, by their hashes. */
public interface Tokens {

    /** A token whose hash is already known is left as it is, also when it was revoked. */
    Uni<Void> add(Token token);

    /** Empty when the token is unknown or revoked, or its account is closed. */
    Uni<Optional<Caller>> callerWith(Digest hash);

    /** Those not revoked, oldest first. */
    Uni<List<Token>> of(Username owner);

    Uni<Void> revoke(Token token, Instant now);
}
