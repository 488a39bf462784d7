package dev.galley.database;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Pattern;
import java.nio.file.Path;
import java.util.Optional;

/** The connection to PostgreSQL. */
@ConfigMapping(prefix = "galley.database")
public interface DatabaseSettings {
    /** Without a query string, because the JDBC driver and the reactive driver would read it differently. */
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
