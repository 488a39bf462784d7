package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.signin.domain.StoredPassword;
import io.smallrye.mutiny.Uni;
import java.util.Optional;

public final class InMemoryPasswords implements Passwords {

    private record Stored(Username owner, StoredPassword password) {}

    private final InMemoryTable<Username, Stored> table;

    public InMemoryPasswords(InMemoryTransactions transactions) {
        table = transactions.newTable(Stored::owner);
    }

    @Override
    public Uni<Optional<StoredPassword>> of(Username owner) {
        return table.find(owner).map(found -> found.map(Stored::password));
    }

    @Override
    public Uni<Void> put(Username owner, StoredPassword password) {
        return table.put(new Stored(owner, password));
    }
}
