package dev.galley.articles.recipient.wiring;

import io.smallrye.config.ConfigMapping;
import java.time.Duration;
import java.util.Optional;
import org.hibernate.validator.constraints.time.DurationMin;

/** How long a recipient's name and address are kept after their link has expired. Without a time, they are kept for good. */
@ConfigMapping(prefix = "galley.keep")
public interface RecipientRetentionSettings {

    Optional<@DurationMin Duration> recipients();
}
