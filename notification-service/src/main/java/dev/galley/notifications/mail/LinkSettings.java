package dev.galley.notifications.mail;

import io.smallrye.config.ConfigMapping;
import java.util.List;

/** The secrets of recipients' links, the same as article-service's. */
@ConfigMapping(prefix = "galley.link")
public interface LinkSettings {

    List<String> secrets();
}
