package dev.galley.articles.signin.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.signin.application.Sessions;
import dev.galley.articles.signin.domain.Session;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hibernate.LockMode;

/** Sessions in the table {@code sessions}. */
@Singleton
public class PostgresSessions implements Sessions {

    private final Database database;

    public PostgresSessions(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> add(Session session) {
        return database.insert(List.of(SessionRow.of(session)));
    }

    @Override
    public Uni<Optional<Session>> find(Digest hash) {
        return database.get(SessionRow.class, hash.hex(), LockMode.NONE, SessionRow::session);
    }

    @Override
    public Uni<Void> recordUse(Digest hash, Instant now) {
        return database.execute(
                        "update sessions set seen_at = :now where hash = :hash", Map.of("hash", hash.hex(), "now", now))
                .replaceWithVoid();
    }

    @Override
    public Uni<Void> remove(Digest hash) {
        return removeWhere("hash = :hash", Map.of("hash", hash.hex()));
    }

    @Override
    public Uni<Void> removeAllOf(Username owner) {
        return removeWhere("owner = :owner", Map.of("owner", owner.value()));
    }

    @Override
    public Uni<Void> removeExpired(Session.Timeouts timeouts, Instant now) {
        return removeWhere(
                "seen_at <= :seen or started_at <= :started",
                Map.of("seen", now.minus(timeouts.idle()), "started", now.minus(timeouts.lifetime())));
    }

    private Uni<Void> removeWhere(String condition, Map<String, ?> parameters) {
        return database.execute("delete from sessions where " + condition, parameters)
                .replaceWithVoid();
    }
}
