package dev.galley.articles.database.persistence;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import javax.sql.DataSource;

/** Pings over JDBC, because the waiting transactions may hold every connection of the reactive pool. */
@Singleton
class JdbcPing implements DatabasePing {
    private static final Duration PAUSE = Duration.ofMillis(500);

    private final DataSource connections;
    private CompletableFuture<Void> pending = CompletableFuture.completedFuture(null);

    JdbcPing(DataSource connections) {
        this.connections = connections;
    }

    @Override
    public Uni<Void> check() {
        return Uni.createFrom()
                .completionStage(this::sharedPing)
                .onFailure()
                .retry()
                .withBackOff(PAUSE, PAUSE)
                .indefinitely()
                .ifNoItem()
                .after(Database.TIMEOUT)
                .fail();
    }

    /** Callers share a ping that is still under way, so a server that hangs holds up only one thread. */
    private synchronized CompletableFuture<Void> sharedPing() {
        if (pending.isDone()) {
            pending = CompletableFuture.runAsync(this::ping, Infrastructure.getDefaultWorkerPool());
        }
        return pending.copy();
    }

    private void ping() {
        try (Connection connection = connections.getConnection()) {
            if (!connection.isValid((int) Database.TIMEOUT.toSeconds())) {
                throw new SQLException("No answer");
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
