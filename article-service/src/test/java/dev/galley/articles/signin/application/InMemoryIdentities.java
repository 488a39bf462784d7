package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.signin.domain.OidcIdentity;
import io.smallrye.mutiny.Uni;
import java.util.Optional;

public final class InMemoryIdentities implements Identities {

    private record Stored(OidcIdentity identity, LinkedAccount linked) {}

    private final InMemoryTable<OidcIdentity, Stored> table;

    public InMemoryIdentities(InMemoryTransactions transactions) {
        table = transactions.newTable(Stored::identity);
    }

    @Override
    public Uni<Optional<LinkedAccount>> find(OidcIdentity identity) {
        return table.find(identity).map(found -> found.map(Stored::linked));
    }

    @Override
    public Uni<Optional<LinkedAccount>> lock(OidcIdentity identity) {
        return find(identity);
    }

    @Override
    public Uni<Void> put(OidcIdentity identity, LinkedAccount linked) {
        return find(identity)
                .map(known -> known.orElse(linked).owner())
                .chain(owner -> table.put(new Stored(identity, new LinkedAccount(owner, linked.assertedAt()))));
    }

    @Override
    public Uni<Boolean> existsFor(Username owner) {
        return table.where(stored -> stored.linked().owner().equals(owner)).map(found -> !found.isEmpty());
    }
}
