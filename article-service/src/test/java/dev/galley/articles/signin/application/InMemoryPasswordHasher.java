package dev.galley.articles.signin.application;

import dev.galley.articles.async.application.Unis;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordHash;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** A salted SHA-256, which takes no time. */
public final class InMemoryPasswordHasher implements PasswordHasher {

    @Override
    public Uni<PasswordHash> hash(Password password) {
        return Uni.createFrom().item(() -> salted(UUID.randomUUID().toString(), password));
    }

    @Override
    public Uni<Boolean> matches(Password password, Optional<PasswordHash> hash) {
        return Unis.just(hash.filter(stored -> stored.equals(salted(saltOf(stored), password)))
                .isPresent());
    }

    private static PasswordHash salted(String salt, Password password) {
        return new PasswordHash(
                salt + ":" + Digest.ofFields(List.of(salt, password.text())).hex());
    }

    private static String saltOf(PasswordHash hash) {
        return hash.encoded().substring(0, hash.encoded().indexOf(':'));
    }
}
