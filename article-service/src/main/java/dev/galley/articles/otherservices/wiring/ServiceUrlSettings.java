package dev.galley.articles.otherservices.wiring;

import dev.galley.operations.HttpUrl;
import io.smallrye.config.ConfigMapping;
import java.net.URI;

/** The other services' internal APIs. */
@ConfigMapping(prefix = "galley.services")
public interface ServiceUrlSettings {
    @HttpUrl
    URI watermarkUrl();

    @HttpUrl
    URI notificationUrl();
}
