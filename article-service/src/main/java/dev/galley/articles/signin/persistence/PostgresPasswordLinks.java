package dev.galley.articles.signin.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.signin.application.PasswordLinks;
import dev.galley.articles.signin.domain.PasswordLink;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.LockMode;

/** Links in the table {@code password_links}. */
@Singleton
public class PostgresPasswordLinks implements PasswordLinks {

    private final Database database;

    public PostgresPasswordLinks(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> add(PasswordLink link) {
        return database.insert(List.of(PasswordLinkRow.of(link)));
    }

    @Override
    public Uni<Optional<PasswordLink>> find(UUID id) {
        return database.get(PasswordLinkRow.class, id, LockMode.NONE, PasswordLinkRow::link);
    }

    @Override
    public Uni<Void> removeAllOf(Username owner) {
        return database.execute("delete from password_links where owner = :owner", Map.of("owner", owner.value()))
                .replaceWithVoid();
    }

    @Override
    public Uni<Void> removeExpired(Instant now) {
        return database.execute("delete from password_links where expires_at <= :now", Map.of("now", now))
                .replaceWithVoid();
    }
}
