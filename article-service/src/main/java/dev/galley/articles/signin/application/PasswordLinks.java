package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.signin.domain.PasswordLink;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** The invitations and resets that have not been used. */
public interface PasswordLinks {

    Uni<Void> add(PasswordLink link);

    Uni<Optional<PasswordLink>> find(UUID id);

    Uni<Void> removeAllOf(Username owner);

    Uni<Void> removeExpired(Instant now);
}
