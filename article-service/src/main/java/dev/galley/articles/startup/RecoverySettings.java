package dev.galley.articles.startup;

import dev.galley.operations.StrictBoolean;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;

/** For the time after a restore. */
@ConfigMapping(prefix = "galley.recovery")
public interface RecoverySettings {
    /** A restored database may hold an embargo that was moved or withdrawn after the backup. */
    @WithDefault("false")
    @WithConverter(StrictBoolean.class)
    boolean holdEmbargoes();
}
