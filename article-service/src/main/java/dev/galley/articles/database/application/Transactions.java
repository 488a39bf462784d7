package dev.galley.articles.database.application;

import io.smallrye.mutiny.Uni;
import java.util.function.Supplier;

/** Makes several changes one. */
public interface Transactions {

    /** Commits all of the work or none. Inside another transaction it joins that one. */
    <T> Uni<T> atomically(Supplier<Uni<T>> work);
}
