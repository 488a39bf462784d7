package dev.galley.articles.idempotency.application;

import dev.galley.articles.async.application.Unis;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Optional;

/** A claim always succeeds, since no other transaction can be open. */
public final class InMemoryStoredResponses implements StoredResponses {

    private record Stored(Digest key, StoredResponse response, Instant time) {}

    private final InMemoryTable<Digest, Stored> table;

    public InMemoryStoredResponses(InMemoryTransactions transactions) {
        table = transactions.newTable(Stored::key);
    }

    @Override
    public Uni<Boolean> claim(Digest key) {
        return Unis.just(true);
    }

    @Override
    public Uni<Optional<StoredResponse>> find(Digest key) {
        return table.find(key).map(found -> found.map(Stored::response));
    }

    @Override
    public Uni<Void> add(Digest key, StoredResponse response, Instant now) {
        return table.put(new Stored(key, response, now));
    }

    @Override
    public Uni<Void> deleteBefore(Instant time) {
        return table.removeWhere(stored -> stored.time().isBefore(time));
    }
}
