package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.signin.domain.PasswordHash;
import io.smallrye.mutiny.Uni;
import java.util.Optional;

public final class InMemoryPasswords implements Passwords {

    private record Stored(Username owner, PasswordHash hash) {}

    private final InMemoryTable<Username, Stored> table;

    public InMemoryPasswords(InMemoryTransactions transactions) {
        table = transactions.newTable(Stored::owner);
    }

    @Override
    public Uni<Optional<PasswordHash>> of(Username owner) {
        return table.find(owner).map(found -> found.map(Stored::hash));
    }

    @Override
    public Uni<Void> put(Username owner, PasswordHash hash) {
        return table.put(new Stored(owner, hash));
    }
}
