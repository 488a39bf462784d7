package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.signin.domain.StoredPassword;
import io.smallrye.mutiny.Uni;
import java.util.Optional;

/** The passwords of the accounts that have one. */
public interface Passwords {

    Uni<Optional<StoredPassword>> of(Username owner);

    Uni<Void> put(Username owner, StoredPassword password);
}
