package dev.galley.notifications.webhook;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hibernate.validator.constraints.time.DurationMax;
import org.hibernate.validator.constraints.time.DurationMin;

/** Where webhooks may go, and how long they may take. */
@ConfigMapping(prefix = "galley.webhooks")
public interface WebhookSettings {

    /** Beside the public internet. */
    Optional<List<AddressKind>> allow();

    /** For a whole attempt, up to the answer's status. */
    @WithDefault("15s")
    @DurationMin(millis = 1)
    @DurationMax(minutes = 5)
    Duration timeout();
}
