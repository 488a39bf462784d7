package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.ADA;
import static dev.galley.watermark.TracingFixtures.twoPageOriginal;
import static dev.galley.watermark.TracingFixtures.withoutVisibleMarks;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows of the table in docs/tracing.md in which another program rewrites the copy. */
class TracingIT {

    @TempDir
    Path folder;

    private byte[] copy;

    @BeforeEach
    void makeCopy() throws IOException {
        copy = Pdfs.copy(twoPageOriginal(), Pdfs.MARK, ADA, folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "qpdf --linearize --object-streams=generate IN OUT",
                "qpdf --qdf IN OUT",
                "qpdf --empty --pages IN 2 -- OUT",
                "qpdf --encrypt  owner 256 -- IN OUT",
                "gs -q -sDEVICE=pdfwrite -o OUT IN",
                "gs -q -sDEVICE=pdfwrite -dPDFSETTINGS=/screen -dFirstPage=2 -o OUT IN",
                "gs -q -sDEVICE=pdfwrite -sPAPERSIZE=a5 -dFIXEDMEDIA -dPDFFitPage -o OUT IN",
                "gs -q -sDEVICE=pdfwrite -dFILTERTEXT -o OUT IN",
                "pdftocairo -pdf IN OUT",
                "pdftocairo -pdf -f 2 -l 2 -paper A3 -expand IN OUT",
                "mutool convert -F pdf -o OUT IN",
                "pdfseparate -f 2 -l 2 IN OUT"
            })
    void theHiddenCodeAloneSurvives(String command) throws Exception {
        assertThat(trace(rewriteWith(command, withoutVisibleMarks(copy)))).containsExactly(ADA.code());
        assertThat(trace(rewriteWith(command, copy))).containsExactly(ADA.code());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 14_400})
    void theHiddenCodeSurvivesOnTheSmallestAndTheLargestPage(int side) throws Exception {
        byte[] original = Pdfs.build(document -> document.addPage(new PDPage(new PDRectangle(side, side))));
        byte[] bare = withoutVisibleMarks(Pdfs.copy(original, Pdfs.MARK, ADA, folder));

        assertThat(trace(rewriteWith("pdftocairo -pdf IN OUT", bare))).containsExactly(ADA.code());
    }

    @Test
    void theHiddenCodeSurvivesOneProgramAfterAnother() throws Exception {
        for (byte[] leaked : List.of(withoutVisibleMarks(copy), copy)) {
            byte[] found =
                    rewriteWith("gs -q -sDEVICE=pdfwrite -o OUT IN", rewriteWith("pdftocairo -pdf IN OUT", leaked));

            assertThat(trace(rewriteWith("qpdf --empty --pages IN 1 -- OUT", found)))
                    .containsExactly(ADA.code());
        }
    }

    @Test
    void aCopyTurnedIntoPicturesHoldsNoCode() throws Exception {
        assertThat(trace(rewriteWith("gs -q -sDEVICE=pdfimage24 -r50 -o OUT IN", copy)))
                .isEmpty();
    }

    private byte[] rewriteWith(String command, byte[] pdf) throws Exception {
        return Programs.rewrite(command, pdf, folder);
    }

    private List<String> trace(byte[] found) throws IOException {
        return Pdfs.ENGINE.trace(Files.write(folder.resolve("found"), found));
    }
}
