package dev.galley.articles.signin.argon2;

import dev.galley.articles.async.vertx.BoundedExecutor;
import dev.galley.articles.signin.application.PasswordHasher;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordHash;
import dev.galley.operations.VertxContexts;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Hashes on one thread of its own. However many people try passwords, that takes one core and one hash's memory, and
 * leaves the event loops and the worker pool to everyone else.
 */
@Singleton
public class Argon2Hasher implements PasswordHasher {

    private final BoundedExecutor executor = new BoundedExecutor("passwords", 64, "Too many people are signing in");

    @Override
    public Uni<PasswordHash> hash(Password password) {
        return onOwnThread(() -> Argon2Hash.withNewSalt().of(password));
    }

    @Override
    public Uni<Boolean> matches(Password password, Optional<PasswordHash> hash) {
        return onOwnThread(() ->
                hash.map(Argon2Hash::read).orElseGet(Argon2Hash::withNewSalt).matches(password));
    }

    private <T> Uni<T> onOwnThread(Supplier<T> work) {
        return VertxContexts.resumeOnCallerContext(() -> executor.submit(work));
    }
}
