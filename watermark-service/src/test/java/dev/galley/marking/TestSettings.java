package dev.galley.marking;

import dev.galley.marking.engine.EngineSettings;
import io.quarkus.runtime.configuration.DurationConverter;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.runtime.configuration.MemorySizeConverter;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** The service's settings, with the defaults that it has when it runs. */
public final class TestSettings {

    private TestSettings() {}

    public static EngineSettings engine(Path scratch) {
        return read(EngineSettings.class, Map.of("galley.engine.scratch", scratch.toString()));
    }

    public static <T> T read(Class<T> mapping, Map<String, String> overrides) {
        try {
            return new SmallRyeConfigBuilder()
                    .withSources(
                            new PropertiesConfigSource(TestSettings.class.getResource("/application.properties"), 250),
                            new PropertiesConfigSource(overrides, "test", 500))
                    .withConverter(MemorySize.class, 200, new MemorySizeConverter())
                    .withConverter(Duration.class, 200, new DurationConverter())
                    .withMapping(mapping)
                    .build()
                    .getConfigMapping(mapping);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
