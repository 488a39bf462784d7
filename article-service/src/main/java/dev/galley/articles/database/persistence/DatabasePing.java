package dev.galley.articles.database.persistence;

import io.smallrye.mutiny.Uni;

/** Tells a server that hangs from a transaction that is merely slow or waiting for a lock. */
public interface DatabasePing {
    /** Fails unless PostgreSQL answers someone within {@link Database#TIMEOUT}. The answer may come on any thread. */
    Uni<Void> check();
}
