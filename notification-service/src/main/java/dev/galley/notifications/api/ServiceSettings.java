package dev.galley.notifications.api;

import io.smallrye.config.ConfigMapping;
import jakarta.validation.constraints.Size;

/** What article-service proves itself with. */
@ConfigMapping(prefix = "galley.service")
public interface ServiceSettings {

    @Size(min = 32)
    String secret();
}
