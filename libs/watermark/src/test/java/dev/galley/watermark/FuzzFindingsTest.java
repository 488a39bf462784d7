package dev.galley.watermark;

import static dev.galley.watermark.HandwrittenPdf.onePage;
import static dev.galley.watermark.HandwrittenPdf.stream;
import static dev.galley.watermark.HandwrittenPdf.withObjectStream;
import static dev.galley.watermark.HandwrittenPdf.withTable;
import static dev.galley.watermark.Pdfs.ENGINE;
import static dev.galley.watermark.Pdfs.MARK;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the fuzzer has found, each made small. */
class FuzzFindingsTest {

    private static final List<String> OBJECTS = onePage(stream("", "0 0 9 9 re f"), "null");

    @Test
    void aCatalogNumberedZeroIsRefusedAndNotLeftOut() {
        byte[] pdf = Pdfs.edited(
                withTable(OBJECTS), text -> text.replace("1 0 obj", "0 0 obj").replace("/Root 1", "/Root 0"));

        Pdfs.assertRefused(ENGINE, pdf, MARK, RefusedException.Kind.DAMAGED, "no catalog");
    }

    /** Object 6 is the object stream and 7 the cross-reference stream; 2 is the page tree and 3 the page. */
    @ParameterizedTest
    @CsvSource({"6 0 obj,2 0 obj,no catalog", "7 0 obj,3 0 obj,no pages"})
    void aStreamOfTheFilesStructureIsNotTakenForThePageWhoseNumberItHas(String own, String taken, String reason) {
        byte[] pdf = Pdfs.edited(withObjectStream(OBJECTS), text -> text.replace(own, taken));

        Pdfs.assertRefused(ENGINE, pdf, MARK, RefusedException.Kind.DAMAGED, reason);
    }
}
