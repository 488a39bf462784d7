package dev.galley.articles.signin.argon2;

import dev.galley.articles.common.application.Bench;
import dev.galley.articles.signin.application.Hasher;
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
public class Argon2Hasher implements Hasher {

    private final Bench bench = new Bench("passwords", 64, "Too many people are signing in");

    @Override
    public Uni<PasswordHash> hash(Password password) {
        return inTurn(() -> Argon2Hash.blank().of(password));
    }

    @Override
    public Uni<Boolean> matches(Password password, Optional<PasswordHash> hash) {
        return inTurn(
                () -> hash.map(Argon2Hash::read).orElseGet(Argon2Hash::blank).matches(password));
    }

    private <T> Uni<T> inTurn(Supplier<T> work) {
        return VertxContexts.resumeOnCallerContext(() -> bench.take(work));
    }
}
