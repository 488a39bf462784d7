package dev.galley.marking.engine;

import dev.galley.watermark.Limits;
import dev.galley.watermark.Settings;
import dev.galley.watermark.Watermarker;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Files;

/** Provides the one engine that all jobs share. */
@Singleton
class EngineProducer {

    @Produces
    @Singleton
    @Startup
    Watermarker engine(EngineSettings configured) {
        System.setProperty("java.awt.headless", "true");
        if (configured.fonts().filter(folder -> !Files.isDirectory(folder)).isPresent()) {
            throw new IllegalArgumentException(
                    "galley.engine.fonts is no folder: " + configured.fonts().orElseThrow());
        }
        FontCheck.run();
        Settings settings = Settings.DEFAULTS
                .withSignatures(configured.signatures())
                .withLimits(new Limits(
                        configured.maxFileSize().asLongValue(),
                        configured.maxPages(),
                        configured.maxImagePixels(),
                        configured.maxTextLength(),
                        configured.maxDecompressedSize().asLongValue(),
                        configured.maxTime()));
        return new Watermarker(configured.fonts().map(settings::withFontFolder).orElse(settings));
    }
}
