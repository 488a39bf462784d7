package dev.galley.articles.idempotency.wiring;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import org.hibernate.validator.constraints.time.DurationMin;

/** How long a request can be repeated under its Idempotency-Key. */
@ConfigMapping(prefix = "galley.keep")
public interface IdempotencySettings {

    @DurationMin(minutes = 1)
    @WithDefault("P1D")
    Duration idempotencyKeys();
}
