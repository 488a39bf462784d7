package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.ADA;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The survival table in docs/tracing.md. A row whose tool is not installed is skipped. */
class TracingTest {

    @TempDir
    Path folder;

    private byte[] copy;

    @BeforeEach
    void makeCopy() throws IOException {
        byte[] original = Pdfs.buildCompressed(document -> {
            Pdfs.pageWithText(document, "Order 12345-67890");
            PDPage turned = Pdfs.page(document, "0.2 g 0 0 900 900 re f");
            turned.setRotation(90);
            turned.setCropBox(new PDRectangle(100, 150, 300, 400));
        });
        copy = Pdfs.copy(original, Pdfs.MARK, ADA, folder);
        assertThat(trace(original)).isEmpty();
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
    void aCopyTurnedIntoPicturesHoldsNoCode() throws Exception {
        assertThat(trace(rewriteWith("gs -q -sDEVICE=pdfimage24 -r50 -o OUT IN", copy)))
                .isEmpty();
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

    /** Deletes all text, forms and metadata, as someone would who wants the copy clean. */
    private static byte[] withoutVisibleMarks(byte[] pdf) throws IOException {
        try (PDDocument found = Loader.loadPDF(pdf)) {
            return Pdfs.build(document -> {
                for (PDPage page : found.getPages()) {
                    String content = new String(page.getContents().readAllBytes(), ISO_8859_1);
                    PDPage bare = Pdfs.page(document, content.replaceAll("(?s)BT.*?ET|/\\w+ Do", ""));
                    bare.setMediaBox(page.getMediaBox());
                    bare.setCropBox(page.getCropBox());
                    bare.setRotation(page.getRotation());
                }
            });
        }
    }

    private List<String> trace(byte[] found) throws IOException {
        return Pdfs.ENGINE.trace(Files.write(folder.resolve("found"), found));
    }

    private byte[] rewriteWith(String command, byte[] pdf) throws Exception {
        List<String> words = List.of(command.split(" ", -1));
        assumeTrue(Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, words.get(0)))));
        Files.write(folder.resolve("IN"), pdf);
        Files.deleteIfExists(folder.resolve("OUT"));
        Process tool = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(tool.getInputStream().readAllBytes(), UTF_8);

        assertThat(tool.waitFor()).as(output).isZero();
        return Files.readAllBytes(folder.resolve("OUT"));
    }
}
