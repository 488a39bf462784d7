package dev.galley.notifications.queue;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import org.hibernate.validator.constraints.time.DurationMin;

/** Workers, retries, batching and retention, for all channels. */
@ConfigMapping(prefix = "galley.delivery")
public interface DeliverySettings {

    int MAX_WORKERS = 16;

    /** For each channel. A worker holds a database connection while it sends. */
    @WithDefault("4")
    @Min(1)
    @Max(MAX_WORKERS)
    int workers();

    @WithDefault("5s")
    @DurationMin(millis = 1)
    Duration shortestPause();

    @WithDefault("1h")
    @DurationMin(millis = 1)
    Duration longestPause();

    /** RFC 5321, 4.5.4.1: at least four to five days. */
    @WithDefault("P5D")
    @DurationMin(seconds = 1)
    Duration giveUpAfter();

    /** A burst is sent once nothing has been added to it for this long. */
    @WithDefault("5s")
    @DurationMin
    Duration burstWindow();

    @WithDefault("07:00")
    LocalTime digestTime();

    @WithDefault("UTC")
    ZoneId digestZone();

    /** Must outlast the topics' retention: an event that is read again after its rows are gone is sent again. */
    @WithDefault("P120D")
    @DurationMin(days = 1)
    Duration retention();
}
