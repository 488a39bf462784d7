package dev.galley.marking;

import dev.galley.marking.engine.EngineSettings;
import dev.galley.marking.scratch.ScratchSpace;
import io.quarkus.runtime.configuration.DurationConverter;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.runtime.configuration.MemorySizeConverter;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** The service's settings as they are when none is given. */
public final class TestSettings {

    private TestSettings() {}

    public static ScratchSpace scratchSpace(Path folder) throws IOException {
        return new ScratchSpace(engineSettings(folder));
    }

    public static EngineSettings engineSettings(Path scratch) {
        return new SmallRyeConfigBuilder()
                .withMapping(EngineSettings.class)
                .withConverter(MemorySize.class, 200, new MemorySizeConverter())
                .withConverter(Duration.class, 200, new DurationConverter())
                .withConverter(Path.class, 200, name -> scratch)
                .build()
                .getConfigMapping(EngineSettings.class);
    }
}
