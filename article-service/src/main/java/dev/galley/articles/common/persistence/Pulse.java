package dev.galley.articles.common.persistence;

import io.smallrye.mutiny.Uni;

/** Tells a server that hangs from a transaction that merely takes long, or waits for a lock. */
public interface Pulse {
    /** Fails unless PostgreSQL answers someone within {@link Database#PATIENCE}. The answer may come on any thread. */
    Uni<Void> check();
}
