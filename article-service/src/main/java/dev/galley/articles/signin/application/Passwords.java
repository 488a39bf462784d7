package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.signin.domain.PasswordHash;
import io.smallrye.mutiny.Uni;
import java.util.Optional;

/** The hashes of the accounts that have a password. */
public interface Passwords {

    Uni<Optional<PasswordHash>> of(Username owner);

    Uni<Void> put(Username owner, PasswordHash hash);
}
