package dev.galley.articles.crypto.wiring;

import io.smallrye.config.ConfigMapping;
import jakarta.validation.constraints.Size;
import java.util.List;

/** The secrets that sign the links in mail. */
@ConfigMapping(prefix = "galley.link")
public interface LinkSecretSettings {

    List<@Size(min = 32, message = "must have at least 32 characters each") String> secrets();
}
