package dev.galley.articles.file.application;

import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Collection;
import java.util.List;

/**
 * The list of objects to delete. An object is put on it in the transaction that stops using it, and nothing else is
 * ever deleted: a database that was restored from an older backup cannot empty the bucket.
 */
public interface PendingDeletions {

    /** Each entry is a key, or a prefix that ends with a slash. */
    Uni<Void> schedule(Collection<String> prefixes, Instant due);

    /** Takes an entry off the list. False when it is gone already, and its objects with it. */
    Uni<Boolean> cancel(String prefix);

    /** Moves an entry's time, if it is still on the list. */
    Uni<Void> reschedule(String prefix, Instant due);

    /** Takes some due entries off the list, keeping others away from them until the transaction ends. */
    Uni<List<String>> takeDue(Instant now, int limit);
}
