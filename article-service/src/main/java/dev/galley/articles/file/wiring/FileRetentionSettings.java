package dev.galley.articles.file.wiring;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import org.hibernate.validator.constraints.time.DurationMin;

/** How long a marked copy is kept after a newer one has replaced it. */
@ConfigMapping(prefix = "galley.keep")
public interface FileRetentionSettings {

    @DurationMin
    @WithDefault("PT15M")
    Duration supersededCopies();
}
