package dev.galley.articles.database.application;

import io.smallrye.mutiny.Uni;

public final class InMemoryReplicas implements Replicas {
    private boolean firstReleaseRuns;

    /** Closing the result stops that replica. */
    public AutoCloseable startFirstRelease() {
        firstReleaseRuns = true;
        return () -> firstReleaseRuns = false;
    }

    @Override
    public Uni<Boolean> anyOfFirstRelease() {
        return Uni.createFrom().item(() -> firstReleaseRuns);
    }
}
