package dev.galley.operations;

import io.smallrye.config.ConfigMapping;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;

/** The secret with which Galley's services authenticate to each other. */
@ConfigMapping(prefix = "galley.service")
public interface ServiceSettings {
    @Size(min = 32, message = "must have at least 32 characters")
    String secret();

    /** Accepted but never sent, so that replicas with the old and the new secret can work side by side. */
    Optional<List<@Size(min = 32, message = "must have at least 32 characters each") String>> acceptedSecrets();
}
