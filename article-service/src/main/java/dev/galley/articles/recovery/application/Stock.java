package dev.galley.articles.recovery.application;

import dev.galley.articles.file.domain.Original;
import io.smallrye.mutiny.Uni;
import java.util.Set;

/** What the bucket really holds. */
public interface Stock {
    /** The keys of the original and of all that was made from it. */
    Uni<Set<String>> keysOf(Original original);
}
