package dev.galley.articles.file.application;

import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

public final class InMemoryPendingDeletions implements PendingDeletions {

    private record Deletion(String prefix, Instant due) {}

    private final InMemoryTable<String, Deletion> table;

    public InMemoryPendingDeletions(InMemoryTransactions transactions) {
        table = transactions.newTable(Deletion::prefix);
    }

    @Override
    public Uni<Void> schedule(Collection<String> prefixes, Instant due) {
        return Unis.forEachInOrder(prefixes, prefix -> table.putIfAbsent(new Deletion(prefix, due)));
    }

    @Override
    public Uni<Boolean> cancel(String prefix) {
        return table.remove(prefix).map(Optional::isPresent);
    }

    @Override
    public Uni<Void> reschedule(String prefix, Instant due) {
        return table.updateWhere(deletion -> deletion.prefix().equals(prefix), deletion -> new Deletion(prefix, due));
    }

    @Override
    public Uni<List<String>> takeDue(Instant now, int limit) {
        return table.where(deletion -> !deletion.due().isAfter(now))
                .map(due -> due.stream()
                        .sorted(Comparator.comparing(Deletion::due))
                        .limit(limit)
                        .map(Deletion::prefix)
                        .toList())
                .call(taken -> Unis.forEachInOrder(taken, table::remove));
    }
}
