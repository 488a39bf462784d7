package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.signin.domain.Session;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Optional;

/** The sessions of all replicas. */
public interface Sessions {

    Uni<Void> add(Session session);

    Uni<Optional<Session>> find(Digest hash);

    Uni<Void> recordUse(Digest hash, Instant now);

    Uni<Void> remove(Digest hash);

    Uni<Void> removeAllOf(Username owner);

    Uni<Void> removeExpired(Session.Timeouts timeouts, Instant now);
}
