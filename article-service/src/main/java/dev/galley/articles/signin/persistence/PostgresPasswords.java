package dev.galley.articles.signin.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.account.persistence.UsernamesColumn;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.signin.application.Passwords;
import dev.galley.articles.signin.domain.StoredPassword;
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
    public Uni<Optional<StoredPassword>> of(Username owner) {
        return database.get(PasswordRow.class, owner.value(), LockMode.NONE, PasswordRow::password);
    }

    @Override
    public Uni<Void> put(Username owner, StoredPassword password) {
        return database.execute(
                        """
                insert into passwords (owner, hash, made_by) values (:owner, :hash, :makers)
                on conflict (owner) do update set hash = excluded.hash, made_by = excluded.made_by
                """,
                        Map.of(
                                "owner",
                                owner.value(),
                                "hash",
                                password.hash().encoded(),
                                "makers",
                                UsernamesColumn.write(password.makers().usernames())))
                .replaceWithVoid();
    }
}
