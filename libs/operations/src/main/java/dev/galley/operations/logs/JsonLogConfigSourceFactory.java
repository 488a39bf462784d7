package dev.galley.operations.logs;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Passes {@link LogSettings#format} on to Quarkus, which sets the log up before any bean exists. */
public final class JsonLogConfigSourceFactory implements ConfigSourceFactory {
    /** Above this library's own defaults, and below all that an operator sets. */
    private static final int ORDINAL = 150;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        ConfigValue format = context.getValue("galley.log.format");
        return format != null
                        && "json"
                                .equalsIgnoreCase(requireNonNullElse(format.getValue(), "")
                                        .strip())
                ? List.of(new PropertiesConfigSource(
                        Map.of("quarkus.log.console.json.enabled", "true"), "galley.log.format", ORDINAL))
                : List.of();
    }
}
