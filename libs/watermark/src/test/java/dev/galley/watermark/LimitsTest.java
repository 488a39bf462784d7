package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.MARK;
import static dev.galley.watermark.Pdfs.assertRefused;
import static dev.galley.watermark.RefusedException.Kind.PAST_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {

    private static final Watermarker STRICT = new Watermarker(
            Settings.DEFAULTS.withLimits(new Limits(50_000, 3, 10_000, 20, 1 << 20, Duration.ofMinutes(1))));

    @Test
    void aFileAtTheLimitsIsMarked() throws IOException {
        assertThat(Pdfs.result(STRICT, Pdfs.blank(3), Mark.text("😀".repeat(20)))
                        .pages())
                .isEqualTo(3);
    }

    @Test
    void aRefusalNamesTheLimit() throws IOException {
        byte[] image = Images.encoded(new BufferedImage(101, 100, BufferedImage.TYPE_BYTE_GRAY), "png");
        Mark expandsPastLimit = Mark.text("{title}").withValues(Map.of("title", "x".repeat(161)));

        assertRefused(STRICT, new byte[50_001], MARK, PAST_LIMIT, "50,000 bytes");
        assertRefused(STRICT, Pdfs.blank(4), MARK, PAST_LIMIT, "3 pages");
        assertRefused(STRICT, image, MARK, PAST_LIMIT, "10,000 pixels");
        assertRefused(STRICT, Pdfs.blank(1), Mark.text("x".repeat(21)), PAST_LIMIT, "20 characters");
        assertRefused(STRICT, Pdfs.blank(1), expandsPastLimit, PAST_LIMIT, "160 characters");
        assertRefused(
                STRICT, Pdfs.withContent(" ".repeat(2 << 20)), MARK, PAST_LIMIT, "decompressed size limit of 1 MB");
    }

    @Test
    void anObjectStreamCountsTowardsTheDecompressedSize() throws IOException {
        byte[] bomb = Pdfs.buildCompressed(
                document -> Pdfs.page(document, "").getCOSObject().setString("Filler", "x".repeat(2 << 20)));

        assertRefused(STRICT, bomb, MARK, PAST_LIMIT, "decompressed");
    }

    @Test
    void anImagesPixelsCountTowardsTheDecompressedSize() throws IOException {
        Watermarker engine = new Watermarker(
                Settings.DEFAULTS.withLimits(new Limits(50_000, 3, 10_000, 20, 20_000, Duration.ofMinutes(1))));
        byte[] grey = Images.encoded(new BufferedImage(100, 100, BufferedImage.TYPE_BYTE_GRAY), "png");
        byte[] colour = Images.encoded(new BufferedImage(100, 100, BufferedImage.TYPE_3BYTE_BGR), "png");

        assertThat(Pdfs.result(engine, grey, MARK).pages()).isOne();
        assertRefused(engine, colour, MARK, PAST_LIMIT, "decompressed size limit of 20,000 bytes");
    }

    @Test
    void aHeapThatRunsOutIsTheCauseOfTheRefusal() {
        OutOfMemoryError full = new OutOfMemoryError();
        OutputStream target = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                throw full;
            }
        };

        assertThatExceptionOfType(RefusedException.class)
                .isThrownBy(() -> STRICT.mark(Pdfs.blank(1), MARK, target))
                .withMessageContaining("memory limit")
                .satisfies(refusal -> assertThat(refusal.getCause()).isSameAs(full));
    }

    @Test
    void aCopyIsTracedEvenIfItIsLargerThanAnOriginalMayBe(@TempDir Path folder) throws IOException {
        byte[] pdf =
                Pdfs.build(document -> Pdfs.page(document, "").getCOSObject().setString("Filler", "x".repeat(50_000)));
        Path found = Files.write(folder.resolve("found"), Pdfs.copy(pdf, MARK, Pdfs.ADA, folder));

        assertThat(STRICT.trace(found)).containsExactly(Pdfs.ADA.code());
    }

    @Test
    void aSearchThatALimitStopsBeforeItFindsACodeIsRefused(@TempDir Path folder) throws IOException {
        Path expanding = Files.write(folder.resolve("swelling"), Pdfs.withContent(" ".repeat(2 << 20)));
        Path large = folder.resolve("large");
        Pdfs.writeWithContentOf(65 << 20, large);

        assertThatExceptionOfType(RefusedException.class)
                .isThrownBy(() -> STRICT.trace(expanding))
                .withMessageContaining("decompressed size limit of 1 MB");
        assertThatExceptionOfType(RefusedException.class)
                .isThrownBy(() -> Pdfs.ENGINE.trace(large))
                .withMessageContaining("limit of 64 MB");
    }

    @Test
    void markingStopsAtTheTimeLimit() throws IOException {
        Limits oneNanosecond = new Limits(1 << 20, 9, 9, 99, 1 << 20, Duration.ofNanos(1));

        assertRefused(
                new Watermarker(Settings.DEFAULTS.withLimits(oneNanosecond)),
                Pdfs.blank(1),
                MARK,
                PAST_LIMIT,
                "time limit");
    }
}
