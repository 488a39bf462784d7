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
class Migration implements Schema {
    private static final Logger LOG = Logger.getLogger(Migration.class);

    private final Flyway flyway;
    private final Event<Migrated> migrated;
    private final Executor afterAPause;
    private volatile boolean current;
    private volatile boolean ready;
    private String lastTrouble = "";

    Migration(Flyway flyway, Event<Migrated> migrated, ExecutorService workers) {
        this.flyway = flyway;
        this.migrated = migrated;
        this.afterAPause = CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, workers);
    }

    @Override
    public boolean isCurrent() {
        return current;
    }

    @Produces
    @Readiness
    @Singleton
    HealthCheck check() {
        return () -> HealthCheckResponse.named("Migration").status(ready).build();
    }

    void start(@Observes @Priority(1) StartupEvent start, DatabaseSettings settings) {
        Misconfiguration.check(settings);
        attempt();
    }

    private void attempt() {
        try {
            flyway.migrate();
            current = true;
            migrated.fire(new Migrated());
            ready = true;
        } catch (RuntimeException failure) {
            Misconfiguration.rethrowUnlessOutage(failure);
            report(failure);
            afterAPause.execute(this::attemptOrExit);
        }
    }

    private void attemptOrExit() {
        try {
            attempt();
        } catch (RuntimeException failure) {
            LOG.error("The database cannot be migrated", failure);
            Quarkus.asyncExit(1);
        }
    }

    private void report(RuntimeException failure) {
        String trouble =
                String.valueOf(requireNonNullElse(failure.getCause(), failure).getMessage());
        if (!trouble.equals(lastTrouble)) {
            LOG.warnf("Waiting for PostgreSQL: %s", trouble);
        }
        lastTrouble = trouble;
    }
}
