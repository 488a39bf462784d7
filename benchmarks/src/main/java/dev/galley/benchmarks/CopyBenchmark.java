package dev.galley.benchmarks;

import dev.galley.watermark.Copies;
import dev.galley.watermark.Mark;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.Settings;
import dev.galley.watermark.Watermarker;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One more recipient's copy of the 500-page document. No two have the same address or code. */
@State(Scope.Benchmark)
public class CopyBenchmark {

    private static final List<String> NAMES =
            List.of("Ada Example", "Zoë Müller-Sample", "Łukasz Przykładowy", "Jean-Baptiste d'Exemple");

    private final Copies copies = prepare();
    private int serial;

    @Benchmark
    public int furtherCopy() throws IOException {
        serial++;
        String digits = String.format(Locale.ROOT, "%010X", serial * 0x9E3779B1L & 0xFF_FFFF_FFFFL);
        String code = digits.substring(0, 5) + "-" + digits.substring(5);
        ByteArrayOutputStream part = new ByteArrayOutputStream();
        copies.write(new Recipient(NAMES.get(serial % NAMES.size()), "reader" + serial + "@example.org", code), part);
        return part.size();
    }

    private static Copies prepare() {
        try {
            return new Watermarker(Settings.DEFAULTS)
                    .prepare(
                            SampleDocument.file("text-500"),
                            Mark.text("EMBARGOED until 5 January"),
                            SampleDocument.file("base"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
