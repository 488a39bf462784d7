package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.ADA;
import static dev.galley.watermark.TracingFixtures.twoPageOriginal;
import static dev.galley.watermark.TracingFixtures.withoutVisibleMarks;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows of the table in docs/tracing.md that need no other program. {@link TracingIT} has the rest. */
class TracingTest {

    @TempDir
    Path folder;

    private byte[] copy;

    @BeforeEach
    void makeCopy() throws IOException {
        copy = Pdfs.copy(twoPageOriginal(), Pdfs.MARK, ADA, folder);
    }

    @Test
    void anOriginalHoldsNoCodeEvenIfItsTextLooksLikeOne() throws IOException {
        assertThat(trace(twoPageOriginal())).isEmpty();
    }

    @Test
    void theHiddenCodeCannotBeSeenAndNeedsNothingOfTheVisibleMark() throws IOException {
        byte[] bare = withoutVisibleMarks(Pdfs.copy(Pdfs.blank(1), Pdfs.MARK, ADA, folder));

        assertThat(RenderedPage.of(bare).colors()).containsExactly(0xffffff);
        assertThat(trace(bare)).containsExactly(ADA.code());
    }

    @Test
    void thePrintedCodeIsReadWhenTheHiddenOneIsDamaged() throws IOException {
        assertThat(trace(withDamagedHiddenCode())).containsExactly(ADA.code());
    }

    @Test
    void aHiddenCodeThatFailsItsChecksumIsIgnored() throws IOException {
        assertThat(trace(withoutVisibleMarks(withDamagedHiddenCode()))).isEmpty();
    }

    /** Draw keeps the corners of each path, forgets its clip, and rounds to 1/100 mm, or in older versions to 0.1 pt. */
    @ParameterizedTest
    @ValueSource(doubles = {72 / 2540.0, 0.1})
    void theHiddenCodeSurvivesTheRoundingOfLibreOfficeDraw(double step) throws IOException {
        assertThat(trace(TracingFixtures.withOnlyRoundedLines(copy, step))).containsExactly(ADA.code());
    }

    @Test
    void theHiddenCodeIsTinyEvenWhereThePaperIsNotWhite() throws IOException {
        try (PDDocument bare = Pdfs.open(withoutVisibleMarks(Pdfs.copy(Pdfs.blank(1), Pdfs.MARK, ADA, folder)))) {
            BufferedImage transparent = new PDFRenderer(bare).renderImage(0, 1, ImageType.ARGB);

            assertThat(Arrays.stream(transparent.getRGB(0, 0, 400, 600, null, 0, 400))
                            .filter(argb -> argb >>> 24 > 0)
                            .count())
                    .isBetween(1L, 50L);
        }
    }

    @Test
    void aFileThatCannotBeReadHoldsNoCode() throws IOException {
        assertThat(trace(new byte[0])).isEmpty();
        assertThat(trace("Trace 7F3KQ-M92XD".getBytes(UTF_8))).isEmpty();
        assertThat(trace(Arrays.copyOf(copy, 300))).isEmpty();
    }

    /** The corner that stands for the code's first character, 7, is moved down to 6. */
    private byte[] withDamagedHiddenCode() {
        assertThat(new String(copy, ISO_8859_1)).contains("51 72 l\n48 9 l\n");
        return Pdfs.edited(copy, pdf -> pdf.replace("51 72 l\n48 9 l\n", "51 72 l\n48 8 l\n"));
    }

    private List<String> trace(byte[] found) throws IOException {
        return Pdfs.ENGINE.trace(Files.write(folder.resolve("found"), found));
    }
}
