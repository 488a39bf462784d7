package dev.galley.articles.input.wiring;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Min;

/** Limits on what callers may send. */
@ConfigMapping(prefix = "galley.limits")
public interface LimitSettings {
    @WithDefault("256M")
    MemorySize fileSize();

    @WithDefault("512M")
    MemorySize foundFileSize();

    @WithDefault("2M")
    MemorySize contentSize();

    @WithDefault("16M")
    MemorySize requestSize();

    @Min(1)
    @WithDefault("500")
    int markText();

    @Min(1)
    @WithDefault("100")
    int filesPerArticle();

    @Min(1)
    @WithDefault("20000")
    int recipientsPerRequest();

    @Min(1)
    @WithDefault("100000")
    int copiesPerRequest();
}
