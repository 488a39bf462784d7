package dev.galley.database;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.flywaydb.core.Flyway;
import org.jboss.logging.Logger;

/**
 * Migrates the database at the start. Flyway's advisory lock lets one replica do it while the others wait. If PostgreSQL
 * is away, the service starts all the same, and is unready until a later attempt has worked.
 */
@Singleton
class Migration implements SchemaStatus {
    private static final Logger LOG = Logger.getLogger(Migration.class);

    private final Flyway flyway;
    private final Event<Migrated> migrated;
    private final Executor retryExecutor;
    private volatile boolean upToDate;
    private volatile boolean ready;
    private String lastFailureMessage = "";

    Migration(Flyway flyway, Event<Migrated> migrated, ExecutorService workers) {
        this.flyway = flyway;
        this.migrated = migrated;
        this.retryExecutor = CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, workers);
    }

    @Override
    public boolean isMigrated() {
        return upToDate;
    }

    @Produces
    @Readiness
    @Singleton
    HealthCheck readinessCheck() {
        return () -> HealthCheckResponse.named("Migration").status(ready).build();
    }

    void start(@Observes @Priority(1) StartupEvent start, DatabaseSettings settings) {
        DatabaseSettingsCheck.validate(settings);
        migrate();
    }

    private void migrate() {
        try {
            flyway.migrate();
            upToDate = true;
            migrated.fire(new Migrated());
            ready = true;
        } catch (RuntimeException failure) {
            DatabaseSettingsCheck.rethrowUnlessOutage(failure);
            logIfChanged(failure);
            retryExecutor.execute(this::migrateOrExit);
        }
    }

    private void migrateOrExit() {
        try {
            migrate();
        } catch (RuntimeException failure) {
            LOG.error("The database cannot be migrated", failure);
            Quarkus.asyncExit(1);
        }
    }

    private void logIfChanged(RuntimeException failure) {
        String message =
                String.valueOf(requireNonNullElse(failure.getCause(), failure).getMessage());
        if (!message.equals(lastFailureMessage)) {
            LOG.warnf("Waiting for PostgreSQL: %s", message);
        }
        lastFailureMessage = message;
    }
}
