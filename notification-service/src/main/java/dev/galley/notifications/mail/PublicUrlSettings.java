package dev.galley.notifications.mail;

import dev.galley.operations.HttpUrl;
import io.smallrye.config.ConfigMapping;
import java.net.URI;

/** Where readers reach article-service. */
@ConfigMapping(prefix = "galley.public")
public interface PublicUrlSettings {
    @HttpUrl
    URI url();
}
