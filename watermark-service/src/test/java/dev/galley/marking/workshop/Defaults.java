package dev.galley.marking.workshop;

import io.quarkus.runtime.configuration.DurationConverter;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.runtime.configuration.MemorySizeConverter;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** The engine's settings as they are when none is given. */
public final class Defaults {

    private Defaults() {}

    public static Scratch scratchIn(Path folder) throws IOException {
        return new Scratch(workingIn(folder));
    }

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
