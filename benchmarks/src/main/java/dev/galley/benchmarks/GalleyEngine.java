package dev.galley.benchmarks;

import dev.galley.watermark.Mark;
import dev.galley.watermark.Settings;
import dev.galley.watermark.Watermarker;
import java.io.IOException;
import java.io.OutputStream;

/** The engine with its default settings. */
final class GalleyEngine implements Tool {

    static final String NAME = "Galley";

    private final Watermarker engine = new Watermarker(Settings.DEFAULTS);

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void mark(byte[] original, OutputStream target) throws IOException {
        engine.mark(original, Mark.text(TEXT), target);
    }
}
