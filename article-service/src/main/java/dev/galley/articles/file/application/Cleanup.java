package dev.galley.articles.file.application;

import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.file.domain.Original;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Gets rid of objects that nothing uses any more. */
@Singleton
public class Cleanup {

    /** How long a superseded copy is kept for downloads that are under way. */
    public record Grace(Duration duration) {}

    private static final int BATCH = 50;

    private final Discards discards;
    private final FileStore store;
    private final Grace grace;
    private final Transactions transactions;
    private final Clock clock;

    public Cleanup(Discards discards, FileStore store, Grace grace, Transactions transactions, Clock clock) {
        this.discards = discards;
        this.store = store;
        this.grace = grace;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Of the objects in {@code keys}, discards those that are not in {@code kept}. */
    public Uni<Void> supersede(Collection<String> keys, Collection<String> kept) {
        Set<String> unused = new HashSet<>(keys);
        kept.forEach(unused::remove);
        return unused.isEmpty()
                ? Chains.done()
                : discards.plan(unused, clock.instant().plus(grace.duration()));
    }

    Uni<Void> erase(Original original) {
        return discards.plan(original.prefixes(), clock.instant());
    }

    /** Deletes some of what is due, and tells whether there may be more. */
    public Uni<Boolean> sweep() {
        return transactions.atomically(() -> discards.takeDue(clock.instant(), BATCH)
                .call(due -> Chains.inTurn(due, store::deleteAll))
                .map(due -> due.size() == BATCH));
    }
}
