package dev.galley.articles.signin.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.signin.application.Passwords;
import dev.galley.articles.signin.domain.PasswordHash;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import org.hibernate.LockMode;

/** Hashes in the table {@code passwords}. */
@Singleton
public class PostgresPasswords implements Passwords {

    private final Database database;

    public PostgresPasswords(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Optional<PasswordHash>> of(Username owner) {
        return database.get(PasswordRow.class, owner.value(), LockMode.NONE, row -> new PasswordHash(row.hash));
    }

    @Override
    public Uni<Void> put(Username owner, PasswordHash hash) {
        return database.execute("""
                insert into passwords (owner, hash) values (:owner, :hash)
                on conflict (owner) do update set hash = excluded.hash
                """, Map.of("owner", owner.value(), "hash", hash.encoded()))
                .replaceWithVoid();
    }
}
