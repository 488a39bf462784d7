package dev.galley.marking.engine;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.galley.watermark.Mark;
import dev.galley.watermark.Settings;
import dev.galley.watermark.Watermarker;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;

/**
 * Marks a blank page at start-up. The engine loads its fonts at first use, so a machine that cannot load them would
 * otherwise report ready and then retry its first request for ever.
 */
final class FontCheck {

    private static final String BLANK_PAGE = """
            %PDF-1.4
            1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
            2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
            3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]>> endobj
            xref
            0 4
            0000000000 65535 f\s
            0000000009 00000 n\s
            0000000054 00000 n\s
            0000000105 00000 n\s
            trailer <</Size 4/Root 1 0 R>>
            startxref
            170
            %%EOF
            """;

    private FontCheck() {}

    /** Runs under the default limits, since the operator's may be too tight for a cold start. */
    static void run() {
        try {
            new Watermarker(Settings.DEFAULTS)
                    .mark(BLANK_PAGE.getBytes(US_ASCII), Mark.text("DRAFT"), OutputStream.nullOutputStream());
        } catch (IOException e) {
            // Quarkus prints this exception as one line, but only if it has no cause.
            throw new ConfigurationException("Nothing can be marked on this machine: " + e.getMessage(), Set.of());
        }
    }
}
