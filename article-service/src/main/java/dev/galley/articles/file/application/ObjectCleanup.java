package dev.galley.articles.file.application;

import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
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
public class ObjectCleanup {

    /** How long a superseded copy is kept for downloads that are under way. */
    public record GracePeriod(Duration duration) {}

    private static final int BATCH = 50;

    private final PendingDeletions deletions;
    private final FileStore store;
    private final GracePeriod gracePeriod;
    private final Transactions transactions;
    private final Clock clock;

    public ObjectCleanup(
            PendingDeletions deletions,
            FileStore store,
            GracePeriod gracePeriod,
            Transactions transactions,
            Clock clock) {
        this.deletions = deletions;
        this.store = store;
        this.gracePeriod = gracePeriod;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Schedules the deletion of those {@code keys} that are not in {@code kept}, after the grace period. */
    public Uni<Void> discardUnused(Collection<String> keys, Collection<String> kept) {
        Set<String> unused = new HashSet<>(keys);
        kept.forEach(unused::remove);
        return unused.isEmpty()
                ? Unis.done()
                : deletions.schedule(unused, clock.instant().plus(gracePeriod.duration()));
    }

    /** Without the grace period, so a download that is under way breaks off. */
    public Uni<Void> discardAtOnce(Collection<String> keys) {
        return keys.isEmpty() ? Unis.done() : deletions.schedule(keys, clock.instant());
    }

    Uni<Void> discardAllOf(Original original) {
        return discardAtOnce(original.prefixes());
    }

    /** Deletes some of what is due, and tells whether there may be more. */
    public Uni<Boolean> deleteDue() {
        return transactions.atomically(() -> deletions
                .takeDue(clock.instant(), BATCH)
                .call(due -> Unis.forEachInOrder(due, store::deleteAll))
                .map(due -> due.size() == BATCH));
    }
}
