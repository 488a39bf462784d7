package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.ADA;
import static dev.galley.watermark.TracingFixtures.twoPageOriginal;
import static dev.galley.watermark.TracingFixtures.withoutVisibleMarks;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    @Test
    void aFileThatCannotBeReadHoldsNoCode() throws IOException {
        assertThat(trace(new byte[0])).isEmpty();
        assertThat(trace("Trace 7F3KQ-M92XD".getBytes(UTF_8))).isEmpty();
        assertThat(trace(Arrays.copyOf(copy, 300))).isEmpty();
    }

    /** The corner that stands for the code's first character, 7, is moved down to 6. */
    private byte[] withDamagedHiddenCode() {
        assertThat(new String(copy, ISO_8859_1)).containsOnlyOnce("51 72 l\n48 9 l\n");
        return Pdfs.edited(copy, pdf -> pdf.replace("51 72 l\n48 9 l\n", "51 72 l\n48 8 l\n"));
    }

    private List<String> trace(byte[] found) throws IOException {
        return Pdfs.ENGINE.trace(Files.write(folder.resolve("found"), found));
    }
}
