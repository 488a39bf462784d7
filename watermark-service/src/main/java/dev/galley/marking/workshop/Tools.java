package dev.galley.marking.workshop;

import dev.galley.watermark.Limits;
import dev.galley.watermark.Settings;
import dev.galley.watermark.Watermarker;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.time.Clock;

/** Sets up the clock and the one engine that all jobs share. */
@Singleton
class Tools {

    @Produces
    @Singleton
    Clock clock() {
        return Clock.systemUTC();
    }

    @Produces
    @Singleton
    @Startup
    Watermarker engine(EngineSettings given) {
        System.setProperty("java.awt.headless", "true");
        if (given.fonts().filter(folder -> !Files.isDirectory(folder)).isPresent()) {
            throw new IllegalArgumentException(
                    "galley.engine.fonts is no folder: " + given.fonts().orElseThrow());
        }
        Rehearsal.hold();
        Settings settings = Settings.DEFAULTS
                .withSignatures(given.signatures())
                .withLimits(new Limits(
                        given.maxFileSize().asLongValue(),
                        given.maxPages(),
                        given.maxImagePixels(),
                        given.maxTextLength(),
                        given.maxDecompressedSize().asLongValue(),
                        given.maxTime()));
        return new Watermarker(given.fonts().map(settings::withFontFolder).orElse(settings));
    }
}
