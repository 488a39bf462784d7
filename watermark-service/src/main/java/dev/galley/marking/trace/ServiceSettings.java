package dev.galley.marking.trace;

import io.smallrye.config.ConfigMapping;
import jakarta.validation.constraints.Size;

/** How Galley's services know each other. */
@ConfigMapping(prefix = "galley.service")
public interface ServiceSettings {

    @Size(min = 32, message = "must have at least 32 characters")
    String secret();
}
