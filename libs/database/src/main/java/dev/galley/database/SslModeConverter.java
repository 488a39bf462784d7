package dev.galley.database;

import dev.galley.database.DatabaseSettings.SslMode;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.spi.Converter;

/** Accepts only libpq's spelling of a mode, because the JDBC driver gets the setting exactly as it was written. */
public final class SslModeConverter implements Converter<SslMode> {
    private static final long serialVersionUID = 1L;

    @Override
    public SslMode convert(String value) {
        return Stream.of(SslMode.values())
                .filter(mode -> mode.name().replace('_', '-').equalsIgnoreCase(value))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("must be disable, require, verify-ca or verify-full"));
    }
}
