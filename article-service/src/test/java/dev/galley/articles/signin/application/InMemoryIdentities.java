package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.signin.domain.OidcIdentity;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

public final class InMemoryIdentities implements Identities {

    private record Stored(OidcIdentity identity, Username owner, Instant assertedAt) {

        boolean matches(OidcIdentity asked) {
            return identity.issuer().equals(asked.issuer())
                    && (identity.subject().equals(asked.userId())
                            || identity.userId().equals(asked.userId())
                            || (identity.userId().equals(identity.subject())
                                    && identity.subject().equals(asked.subject())));
        }

        OidcIdentity withUserId(String userId) {
            return userId.equals(identity.subject())
                    ? identity
                    : new OidcIdentity(identity.issuer(), identity.subject(), userId);
        }
    }

    private final InMemoryTable<Username, Stored> table;

    public InMemoryIdentities(InMemoryTransactions transactions) {
        table = transactions.newTable(Stored::owner);
    }

    @Override
    public Uni<List<LinkedAccount>> find(OidcIdentity identity) {
        return table.where(stored -> stored.matches(identity))
                .map(found -> found.stream()
                        .sorted(Comparator.comparing((Stored stored) ->
                                        !stored.identity().subject().equals(identity.subject()))
                                .thenComparing(stored -> stored.owner().value()))
                        .map(stored -> new LinkedAccount(
                                stored.owner(), stored.identity().userId(), stored.assertedAt()))
                        .toList());
    }

    @Override
    public Uni<List<LinkedAccount>> lock(OidcIdentity identity) {
        return find(identity);
    }

    @Override
    public Uni<Void> put(OidcIdentity identity, Username owner, Instant assertedAt) {
        return table.find(owner)
                .map(known -> known.map(stored -> stored.withUserId(identity.userId()))
                        .orElse(new OidcIdentity(identity.issuer(), identity.userId())))
                .chain(knownBy -> table.put(new Stored(knownBy, owner, assertedAt)));
    }

    @Override
    public Uni<Boolean> existsFor(Username owner) {
        return table.find(owner).map(Optional::isPresent);
    }
}
