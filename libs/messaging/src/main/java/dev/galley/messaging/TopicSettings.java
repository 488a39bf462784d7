package dev.galley.messaging;

import dev.galley.operations.StrictBooleanConverter;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import java.util.Optional;
import org.hibernate.validator.constraints.time.DurationMin;

/** How missing topics are made. A topic that exists is left as it is. */
@ConfigMapping(prefix = "galley.topics")
public interface TopicSettings {

    @WithDefault("true")
    @WithConverter(StrictBooleanConverter.class)
    boolean create();

    @WithDefault("6")
    @Min(1)
    int partitions();

    /** The broker's default when absent. */
    Optional<@Min(1) Short> replication();

    @WithDefault("P30D")
    @DurationMin(hours = 1)
    Duration retention();

    @WithDefault("P90D")
    @DurationMin(hours = 1)
    Duration deadLetterRetention();
}
