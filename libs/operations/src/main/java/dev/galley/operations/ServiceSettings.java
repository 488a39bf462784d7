package dev.galley.operations;

import io.smallrye.config.ConfigMapping;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;

/** The services' secrets as the operator gave them. {@link ServiceSecrets} says which of them apply. */
@ConfigMapping(prefix = "galley.service")
public interface ServiceSettings {

    String TOO_SHORT = "must have at least 32 characters each";

    Optional<List<@Size(min = 32, message = TOO_SHORT) String>> articleSecrets();

    Optional<List<@Size(min = 32, message = TOO_SHORT) String>> watermarkSecrets();

    Optional<List<@Size(min = 32, message = TOO_SHORT) String>> notificationSecrets();

    /** One secret for all services, which takes the place of each list above that is not set. */
    Optional<@Size(min = 32, message = "must have at least 32 characters") String> secret();

    /** Accepted wherever {@link #secret} applies, but never sent. */
    Optional<List<@Size(min = 32, message = TOO_SHORT) String>> acceptedSecrets();
}
