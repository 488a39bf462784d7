package dev.galley.articles.api.wiring;

import dev.galley.operations.HttpUrl;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;

/** Where users and recipients reach Galley. */
@ConfigMapping(prefix = "galley.public")
public interface PublicUrlSettings {
    @WithDefault("http://127.0.0.1:8080")
    @HttpUrl
    URI url();
}
