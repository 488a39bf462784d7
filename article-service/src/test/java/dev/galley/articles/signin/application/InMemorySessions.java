package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.signin.domain.Session;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Optional;

public final class InMemorySessions implements Sessions {

    private final InMemoryTable<Digest, Session> table;

    public InMemorySessions(InMemoryTransactions transactions) {
        table = transactions.newTable(Session::hash);
    }

    @Override
    public Uni<Void> add(Session session) {
        return table.put(session);
    }

    @Override
    public Uni<Optional<Session>> find(Digest hash) {
        return table.find(hash);
    }

    @Override
    public Uni<Void> recordUse(Digest hash, Instant now) {
        return table.updateWhere(
                session -> session.hash().equals(hash),
                session -> new Session(hash, session.owner(), session.startedAt(), now, session.makers()));
    }

    @Override
    public Uni<Void> remove(Digest hash) {
        return table.remove(hash).replaceWithVoid();
    }

    @Override
    public Uni<Void> removeAllOf(Username owner) {
        return table.removeWhere(session -> session.owner().equals(owner));
    }

    @Override
    public Uni<Void> removeExpired(Session.Timeouts timeouts, Instant now) {
        return table.removeWhere(session -> session.isExpired(timeouts, now));
    }
}
