package dev.galley.marking.engine;

import dev.galley.watermark.SignaturePolicy;
import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Min;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.hibernate.validator.constraints.time.DurationMin;

/** The engine's limits, its fonts and its temporary folder. */
@ConfigMapping(prefix = "galley.engine")
public interface EngineSettings {

    @WithDefault("256M")
    MemorySize maxFileSize();

    @WithDefault("20000")
    @Min(1)
    int maxPages();

    @WithDefault("200000000")
    @Min(1)
    long maxImagePixels();

    @WithDefault("500")
    @Min(1)
    int maxTextLength();

    @WithDefault("1G")
    MemorySize maxDecompressedSize();

    @WithDefault("60s")
    @DurationMin(seconds = 1)
    Duration maxTime();

    /** How often a file may bring the process down before it is given up. */
    @WithDefault("3")
    @Min(1)
    int maxCrashes();

    @WithDefault("remove")
    SignaturePolicy signatures();

    Optional<Path> fonts();

    @WithDefault("${java.io.tmpdir}")
    Path scratch();
}
