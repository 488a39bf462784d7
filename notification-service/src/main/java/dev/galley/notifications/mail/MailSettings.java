package dev.galley.notifications.mail;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Email;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;

/** What mails look like. */
@ConfigMapping(prefix = "galley.mail")
public interface MailSettings {

    /** An address, or {@code Name <address>}. */
    String from();

    /** Hears of every article event. */
    Optional<@Email String> watch();

    /** A folder whose templates replace the built-in ones of the same name. */
    Optional<Path> templates();

    @WithDefault("d MMMM uuuu, HH:mm z")
    String timeFormat();

    @WithDefault("UTC")
    ZoneId zone();

    @WithDefault("en")
    Locale locale();
}
