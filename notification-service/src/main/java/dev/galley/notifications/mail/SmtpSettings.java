package dev.galley.notifications.mail;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.time.Duration;
import java.util.Optional;
import org.hibernate.validator.constraints.time.DurationMax;
import org.hibernate.validator.constraints.time.DurationMin;

/** The server that takes all mail. */
@ConfigMapping(prefix = "galley.smtp")
public interface SmtpSettings {

    @NotBlank
    String host();

    @WithDefault("25")
    @Min(1)
    @Max(65535)
    int port();

    @WithDefault("opportunistic")
    Security security();

    Optional<String> username();

    Optional<String> password();

    /** The most mails that this replica hands over in a minute, evenly spaced. */
    Optional<@Min(1) Integer> mailsPerMinute();

    /** For connecting, and for each reply. */
    @WithDefault("60s")
    @DurationMin(millis = 1)
    @DurationMax(minutes = 10)
    Duration timeout();

    /** Whenever TLS is used, the certificate must be trusted and name the host. */
    enum Security {
        NONE,
        /** STARTTLS if the server offers it. A password makes it a requirement. */
        OPPORTUNISTIC,
        STARTTLS,
        TLS
    }
}
