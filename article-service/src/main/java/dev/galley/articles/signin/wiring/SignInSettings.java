package dev.galley.articles.signin.wiring;

import dev.galley.operations.StrictBooleanConverter;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import org.hibernate.validator.constraints.time.DurationMin;

/** How people sign in. */
@ConfigMapping(prefix = "galley.sign-in")
public interface SignInSettings {

    @WithDefault("true")
    @WithConverter(StrictBooleanConverter.class)
    boolean passwords();

    @DurationMin(seconds = 1)
    @WithDefault("PT12H")
    Duration sessionIdle();

    @DurationMin(seconds = 1)
    @WithDefault("P7D")
    Duration sessionLifetime();

    @Min(1)
    @WithDefault("10")
    int attempts();

    @DurationMin(seconds = 1)
    @WithDefault("PT1M")
    Duration attemptPause();

    @DurationMin(seconds = 1)
    @WithDefault("P7D")
    Duration invitationLifetime();

    @DurationMin(seconds = 1)
    @WithDefault("PT1H")
    Duration resetLifetime();
}
