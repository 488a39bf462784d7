package dev.galley.articles.account.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Token;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

public final class InMemoryTokens implements Tokens {

    private record Stored(Token token, boolean revoked) {}

    private final InMemoryTable<Digest, Stored> table;
    private final Accounts accounts;

    public InMemoryTokens(InMemoryTransactions transactions, Accounts accounts) {
        this.table = transactions.newTable(stored -> stored.token().hash());
        this.accounts = accounts;
    }

    @Override
    public Uni<Void> add(Token token) {
        return table.putIfAbsent(new Stored(token, false));
    }

    @Override
    public Uni<Optional<Caller>> callerWith(Digest hash) {
        return table.find(hash)
                .chain(found -> found.filter(stored -> !stored.revoked())
                        .map(stored -> accounts.find(stored.token().owner())
                                .map(owner -> owner.filter(Account::open)
                                        .map(account -> Caller.of(
                                                account, stored.token().makers()))))
                        .orElseGet(() -> Unis.just(Optional.empty())));
    }

    @Override
    public Uni<List<Token>> of(Username owner) {
        return table.where(stored -> !stored.revoked() && stored.token().owner().equals(owner))
                .map(found -> found.stream()
                        .map(Stored::token)
                        .sorted(Comparator.comparing(Token::createdAt))
                        .toList());
    }

    @Override
    public Uni<Void> revoke(Token token, Instant now) {
        return table.put(new Stored(token, true));
    }
}
