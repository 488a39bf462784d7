package dev.galley.database;

import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Lets a replica wait for another's migration however long that takes. Flyway would give up after 50 seconds. */
@Singleton
class FlywayLockWaitCustomizer implements FlywayConfigurationCustomizer {
    @Override
    public void customize(FluentConfiguration flyway) {
        flyway.lockRetryCount(-1);
    }
}
