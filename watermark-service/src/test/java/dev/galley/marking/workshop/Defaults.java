package dev.galley.marking.workshop;

import io.quarkus.runtime.configuration.DurationConverter;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.runtime.configuration.MemorySizeConverter;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.nio.file.Path;
import java.time.Duration;

/** The engine's settings as they are when none is given. */
final class Defaults {

    private Defaults() {}

    static EngineSettings workingIn(Path scratch) {
        return new SmallRyeConfigBuilder()
                .withMapping(EngineSettings.class)
                .withConverter(MemorySize.class, 200, new MemorySizeConverter())
                .withConverter(Duration.class, 200, new DurationConverter())
                .withConverter(Path.class, 200, name -> scratch)
                .build()
                .getConfigMapping(EngineSettings.class);
    }
}
