package dev.galley.articles.signin.application;

import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordHash;
import io.smallrye.mutiny.Uni;
import java.util.Optional;

/** A hash that is slow on purpose. When too many wait for it, it refuses as unavailable. */
public interface PasswordHasher {

    Uni<PasswordHash> hash(Password password);

    /** Takes as long without a hash as with one, so that its time does not tell who has an account. */
    Uni<Boolean> matches(Password password, Optional<PasswordHash> hash);
}
