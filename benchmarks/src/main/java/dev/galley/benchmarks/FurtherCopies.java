package dev.galley.benchmarks;

import dev.galley.watermark.Copies;
import dev.galley.watermark.Mark;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.Settings;
import dev.galley.watermark.Watermarker;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Recipients' copies of a document whose base is written. No two have the same address or code. */
final class FurtherCopies {

    private static final List<String> NAMES =
            List.of("Ada Example", "Zoë Müller-Sample", "Łukasz Przykładowy", "Jean-Baptiste d'Exemple");

    private final Copies copies;
    private int serial;

    FurtherCopies(Path document, Path base) throws IOException {
        copies = new Watermarker(Settings.DEFAULTS).prepare(document, Mark.text("EMBARGOED until 5 January"), base);
    }

    /** Returns the bytes that the copy adds to the base. */
    int writeNext() throws IOException {
        serial++;
        String digits = String.format(Locale.ROOT, "%010X", serial * 0x9E3779B1L & 0xFF_FFFF_FFFFL);
        String code = digits.substring(0, 5) + "-" + digits.substring(5);
        ByteArrayOutputStream part = new ByteArrayOutputStream();
        copies.write(new Recipient(NAMES.get(serial % NAMES.size()), "reader" + serial + "@example.org", code), part);
        return part.size();
    }
}
