package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.signin.domain.PasswordLink;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

public final class InMemoryPasswordLinks implements PasswordLinks {

    private final InMemoryTable<UUID, PasswordLink> table;

    public InMemoryPasswordLinks(InMemoryTransactions transactions) {
        table = transactions.newTable(PasswordLink::id);
    }

    @Override
    public Uni<Void> add(PasswordLink link) {
        return table.put(link);
    }

    @Override
    public Uni<Optional<PasswordLink>> find(UUID id) {
        return table.find(id);
    }

    @Override
    public Uni<Void> removeAllOf(Username owner) {
        return table.removeWhere(link -> link.owner().equals(owner));
    }

    @Override
    public Uni<Void> removeExpired(Instant now) {
        return table.removeWhere(link -> !link.expiresAt().isAfter(now));
    }
}
