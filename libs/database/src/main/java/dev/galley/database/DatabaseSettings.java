package dev.galley.database;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Pattern;
import java.nio.file.Path;
import java.util.Optional;

/** Where the database is, and how far it is trusted. */
@ConfigMapping(prefix = "galley.database")
public interface DatabaseSettings {
    /** Two drivers read it, and they do not agree on a query. */
    @Pattern(
            regexp = "postgresql://[^/?@,\\s]+/[^/?\\s]+",
            message = "must be postgresql://host:port/name, without a user or a query")
    String url();

    String username();

    String password();

    @WithDefault("disable")
    @WithConverter(SslModeConverter.class)
    SslMode sslMode();

    /** The certificates, in PEM, that the server's must be signed by. */
    Optional<Path> caFile();

    /** As in libpq, without the modes that fall back to plain text. */
    enum SslMode {
        DISABLE,
        REQUIRE,
        VERIFY_CA,
        VERIFY_FULL
    }
}
