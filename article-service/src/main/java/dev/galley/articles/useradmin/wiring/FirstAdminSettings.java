package dev.galley.articles.useradmin.wiring;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Size;
import java.util.Optional;

/** The first account. */
@ConfigMapping(prefix = "galley.admin")
public interface FirstAdminSettings {
    @Size(min = 32)
    String token();

    @Email
    @WithDefault("admin@localhost")
    String email();

    Optional<String> password();
}
