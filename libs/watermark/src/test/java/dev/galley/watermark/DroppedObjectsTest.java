package dev.galley.watermark;

import static dev.galley.watermark.HandwrittenPdf.onePage;
import static dev.galley.watermark.HandwrittenPdf.stream;
import static dev.galley.watermark.HandwrittenPdf.withObjectStream;
import static dev.galley.watermark.HandwrittenPdf.withTable;
import static dev.galley.watermark.Pdfs.MARK;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What no viewer shows, or shows without the mark, is in no marked file and no copy. */
class DroppedObjectsTest {

    private static final String SHOWN = stream("", "0 0 9 9 re f");
    private static final String SECRET = stream("", "BT (secret) Tj ET");

    @TempDir
    Path folder;

    @Test
    void aPagesThumbnailIsDropped() throws IOException {
        List<String> objects = onePage(SHOWN, "(kept)", stream("/Width 6/Height 1", "secret"));
        objects.set(2, objects.get(2).replace("/Contents", "/Thumb 6 0 R/Contents"));

        assertOnlyTheSecretIsGone(objects);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<</Title(kept)/Dest[6 0 R/Fit]>>",
                "<</Title(kept)/A<</S/GoTo/D[6 0 R/XYZ 0 0 0]>>>>",
                "<</Names[(kept)[6 0 R/Fit]]>>",
                "<</S/P/ID(kept)/Pg 6 0 R/ActualText(secret)/K<</Type/MCR/Pg 6 0 R/Stm 7 0 R>>>>",
                "<</Fields[8 0 R]/DA(kept)>>"
            })
    void aDeletedPageIsDroppedWhateverPointsToIt(String pointer) throws IOException {
        for (String type : List.of("/Type/Page", "/Type/P#61ge", "/Type/Template", "")) {
            List<String> objects = onePage(
                    SHOWN,
                    pointer,
                    "<<" + type + "/Parent 2 0 R/Contents 7 0 R/Annots[8 0 R]>>",
                    SECRET,
                    "<</Subtype/Widget/Rect[0 0 9 9]/P 6 0 R/V(secret)>>");

            assertOnlyTheSecretIsGone(objects);
            assertThat(Pdfs.result(Pdfs.ENGINE, withTable(objects), MARK).notes())
                    .containsExactly("the PDF still held a deleted or hidden page, which was dropped");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/AcroForm<</Fields[8 0 R]>>",
                "/AcroForm<</Fields[9 0 R]>>",
                "/StructTreeRoot<</K<</S/P/ActualText(secret)/K[<</Type/MCR/Pg 6 0 R/MCID 0>>]>>>>",
                "/StructTreeRoot<</K<</S/Figure/Alt(secret)/K<</S/Span/Pg 6 0 R/K 0>>>>>>"
            })
    void theFieldsAndTagsOfADeletedPageGoWithIt(String catalogEntry) throws IOException {
        List<String> objects = onePage(
                SHOWN,
                "[(kept) 7 0 R]",
                "<</Type/Page/Annots[8 0 R 10 0 R]>>",
                "<</Next<</Dest[6 0 R/Fit]>>>>",
                "<</Subtype/Widget/Rect[0 0 9 9]/V(secret)>>",
                "<</FT/Tx/V(secret)/Kids[10 0 R]>>",
                "<</Subtype/Widget/Rect[0 0 9 9]/Parent 9 0 R>>");
        objects.set(0, objects.get(0).replace("/More", catalogEntry + "/More"));

        assertOnlyTheSecretIsGone(objects);
    }

    @Test
    void aFieldThatIsAlsoOnAShownPageKeepsItsValue() throws IOException {
        List<String> objects = onePage(
                SHOWN,
                "<</FT/Tx/V(kept)/Kids[7 0 R 8 0 R]>>",
                "<</Type/Page/Annots[8 0 R]>>",
                "<</Subtype/Widget/Rect[0 0 9 9]/Parent 5 0 R>>",
                "<</Subtype/Widget/Rect[0 0 9 9]/Parent 5 0 R/TU(secret)>>");
        objects.set(2, objects.get(2).replace("/Contents", "/Annots[7 0 R]/Contents"));

        assertOnlyTheSecretIsGone(objects);
    }

    @ParameterizedTest
    @CsvSource({"/Resources 7 0 R,'',6 0 R", "'',/Resources 7 0 R,6 0 R", "/Resources 7 0 R,'',null"})
    void whatOnlyADeletedPageDrawsLeavesTheResourcesThatItShared(String own, String inherited, String pointer)
            throws IOException {
        List<String> objects = onePage(
                stream("", "/Out#65r Do"),
                "[" + pointer + "]",
                "<</Type/Page/Parent 2 0 R" + own + ">>",
                "<</XObject<</Outer 8 0 R/Inner 9 0 R/Form 10 0 R/Image 11 0 R>>>>",
                stream("/Subtype/Form/BBox[0 0 9 9]/Resources 7 0 R", "/Inner Do"),
                stream("/Subtype/Form/BBox[0 0 9 9]", "% kept"),
                stream("/Subtype/Form/BBox[0 0 9 9]", "% secret"),
                stream("/Subtype/Image/Width 6/Height 1", "secret"));
        objects.set(1, objects.get(1).replace("/Kids", inherited + "/Kids"));
        objects.set(2, objects.get(2).replace("/Contents", own + "/Contents"));

        assertOnlyTheSecretIsGone(objects);
    }

    @Test
    void anAnnotationThatMovedFromADeletedPageStays() throws IOException {
        List<String> objects = onePage(
                SHOWN,
                "<</Subtype/Text/Rect[0 0 9 9]/P 6 0 R/Contents(kept)>>",
                "<</Type/Page/Contents 7 0 R/Annots[5 0 R]>>",
                SECRET);
        objects.set(2, objects.get(2).replace("/Contents", "/Annots[5 0 R]/Contents"));

        assertOnlyTheSecretIsGone(objects);
    }

    @Test
    void anObjectThatNothingPointsToIsDroppedFromItsObjectStream() throws IOException {
        assertOnlyTheSecretIsGone(onePage(SHOWN, "(kept)", "(secret)"));
    }

    @Test
    void anObjectThatALaterRevisionFreedStaysDeleted() throws IOException {
        byte[] pdf = Pdfs.edited(
                withTable(onePage(SHOWN, "[(kept) 6 0 R]", "(secret)")),
                first -> first + "xref\n6 1\n0000000000 00001 f \ntrailer<</Size 7/Root 1 0 R/Prev "
                        + first.indexOf("xref") + ">>\nstartxref\n" + first.length() + "\n%%EOF\n");

        assertOnlyTheSecretIsGone(pdf);
    }

    private void assertOnlyTheSecretIsGone(List<String> objects) throws IOException {
        assertOnlyTheSecretIsGone(withTable(objects));
        assertOnlyTheSecretIsGone(withObjectStream(objects));
    }

    /** Files as small as these are written uncompressed. */
    private void assertOnlyTheSecretIsGone(byte[] pdf) throws IOException {
        for (byte[] written : List.of(Pdfs.marked(pdf, MARK), Pdfs.copy(pdf, MARK, Pdfs.ADA, folder))) {
            assertThat(new String(written, ISO_8859_1)).contains("kept").doesNotContain("secret");
            assertThat(Pdfs.texts(written)).singleElement().asString().contains(Pdfs.TEXT);
        }
    }
}
