package dev.galley.operations.logs;

import io.quarkus.arc.Unremovable;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The form of the log on standard output. */
@Unremovable
@ConfigMapping(prefix = "galley.log")
public interface LogSettings {
    @WithDefault("text")
    Format format();

    /** Lines for a person, or one JSON object to a line for a collector. */
    enum Format {
        TEXT,
        JSON
    }
}
