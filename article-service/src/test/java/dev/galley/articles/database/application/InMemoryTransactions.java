package dev.galley.articles.database.application;

import dev.galley.articles.fixture.InMemoryTable;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Rolls its tables back when work fails. It runs one transaction at a time, so no adapter has anything to lock. */
public final class InMemoryTransactions implements Transactions {

    private final List<InMemoryTable<?, ?>> tables = new ArrayList<>();
    private boolean open;

    public <K, V> InMemoryTable<K, V> newTable(Function<V, K> keyOf) {
        InMemoryTable<K, V> table = new InMemoryTable<>(keyOf);
        tables.add(table);
        return table;
    }

    @Override
    public <T> Uni<T> atomically(Supplier<Uni<T>> work) {
        return Uni.createFrom().deferred(() -> open ? work.get() : begin(work));
    }

    private <T> Uni<T> begin(Supplier<Uni<T>> work) {
        List<Runnable> savepoints =
                tables.stream().map(InMemoryTable::savepoint).toList();
        open = true;
        return Uni.createFrom()
                .<T>deferred(work::get)
                .onFailure()
                .invoke(() -> savepoints.forEach(Runnable::run))
                .onTermination()
                .invoke(() -> open = false);
    }
}
