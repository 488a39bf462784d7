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
        for (String type : List.of("/Type/Page", "/Type/P#61ge", "")) {
            List<String> objects = onePage(
                    SHOWN,
                    pointer,
                    "<<" + type + "/Parent 2 0 R/Contents 7 0 R/Annots[8 0 R]>>",
                    SECRET,
                    "<</Subtype/Widget/Rect[0 0 9 9]/P 6 0 R/V(secret)>>");

            assertOnlyTheSecretIsGone(objects);
            assertThat(Pdfs.result(Pdfs.ENGINE, withTable(objects), MARK).notes())
                    .containsExactly("the PDF still held a deleted page, which was dropped");
        }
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
