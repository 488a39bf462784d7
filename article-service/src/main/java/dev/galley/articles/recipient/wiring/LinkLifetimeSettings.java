package dev.galley.articles.recipient.wiring;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import org.hibernate.validator.constraints.time.DurationMin;

/** How long a recipient's link lasts unless the editor chooses its end. */
@ConfigMapping(prefix = "galley.link")
public interface LinkLifetimeSettings {

    @DurationMin(seconds = 1)
    @WithDefault("P30D")
    Duration lifetime();
}
