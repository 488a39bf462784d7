package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.ADA;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.form.PDField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoveringAnnotationsTest {

    private static final Mark MARK = Mark.text("Draft, page {page}");
    private static final String WHITE = "1 g 0 0 100 50 re f";
    private static final String FIELD =
            "/Subtype/Widget/FT/Tx/T(name)/DA(/Helv 9 Tf 0 g)/F 4/Rect[50 200 350 400]/MK<</BG[1]>>";

    private static byte[] pdf(String annotation, String formEntries, String appearance) {
        return """
                %%PDF-1.7
                1 0 obj <</Type/Catalog/Pages 2 0 R/AcroForm<</Fields[4 0 R]
                  /DR<</Font<</Helv<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>>> endobj
                2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
                3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 400 600]/Annots[4 0 R]>> endobj
                4 0 obj <<%s>> endobj
                5 0 obj <</BBox[0 0 100 50]%s/Length %d>> stream
                %s
                endstream endobj
                trailer <</Root 1 0 R>>
                %%%%EOF
                """.formatted(annotation, formEntries, appearance.length(), appearance)
                .getBytes(ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource({
        "/Subtype/Stamp/Rect[0 0 400 600]/AP<</N 5 0 R>>,''",
        "/Subtype/Square/Rect[400 600 0 0]/AP<</N 5 0 R>>,/Matrix[0 2 -1 0 30 7]",
        "/Subtype/Widget/FT/Btn/Rect[100 100 300 500]/AS/Off/AP<</N<</Off 5 0 R>>>>,''",
        FIELD + "/AP<</N 5 0 R>>,''"
    })
    void bothMarksShowOnAnOpaqueAnnotationAsOnThePage(String annotation, String matrix, @TempDir Path folder)
            throws IOException {
        byte[] pdf = pdf(annotation, matrix, WHITE);
        RenderedPage expected = RenderedPage.of(Pdfs.copy(Pdfs.blank(1), MARK, ADA, folder));

        // Rounding in the annotation's own coordinates shades a few pixels of the small print differently.
        assertThat(RenderedPage.of(Pdfs.copy(pdf, MARK, ADA, folder))
                        .difference(expected)
                        .size())
                .isLessThan(100);
        assertThat(Pdfs.result(Pdfs.ENGINE, pdf, MARK).notes()).isEmpty();
    }

    @Test
    void anAnnotationKeepsItsOwnLook() throws IOException {
        byte[] pdf = pdf(
                "/Subtype/Stamp/Rect[0 0 400 600]/AP<</N 5 0 R>>",
                "/Matrix[0 2 -1 0 30 7]",
                WHITE + " 0 g 5 5 10 5 re f");
        Mark corner = MARK.withPosition(Position.TOP_LEFT);

        assertThat(RenderedPage.boundsOfMark(pdf, corner)).isEqualTo(RenderedPage.boundsOfMark(Pdfs.blank(1), corner));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 G 1 1 98 48 re S", "/Faint gs " + WHITE, "/Multiply gs " + WHITE})
    void whereTheMarkShowsThroughItIsNotDrawnTwice(String appearance) throws IOException {
        byte[] pdf = pdf(
                "/Subtype/Stamp/Rect[0 0 400 600]/AP<</N 5 0 R>>",
                "/Resources<</ExtGState<</Faint<</ca 0.02>>/Multiply<</BM/Multiply>>>>>>",
                appearance);

        RenderedPage.of(Pdfs.marked(pdf, MARK)).assertLooksLike(RenderedPage.of(Pdfs.marked(Pdfs.blank(1), MARK)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/AP<</N 5 0 R>>"})
    void aFieldKeepsItsColourAndShowsTheMarkAfterItIsFilledIn(String appearance) throws IOException {
        byte[] marked = Pdfs.marked(
                pdf(FIELD.replace("BG[1]", "BG[1 0.8 0.8]") + appearance, "", "1 .8 .8 rg 0 0 100 50 re f"), MARK);
        ByteArrayOutputStream filled = new ByteArrayOutputStream();
        try (PDDocument document = Loader.loadPDF(marked)) {
            PDField field = document.getDocumentCatalog().getAcroForm().getField("name");
            field.setValue(" ");
            document.save(filled);
        }

        RenderedPage.of(filled.toByteArray())
                .assertLooksLike(
                        RenderedPage.of(Pdfs.marked(Pdfs.withContent("1 .8 .8 rg 50 200 300 200 re f"), MARK)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/FT/Tx/MK 6 0 R", "/Parent<</Parent<</FT/Tx>>>>/MK<</BG[1 0 0]>>"})
    void theBackgroundMovesToThePageHoweverTheFieldIsStored(String entries) throws IOException {
        byte[] pdf = Pdfs.edited(
                pdf("/Subtype/Widget/F 4/Rect[50 200 350 400]" + entries, "", ""),
                text -> text.replace("trailer", "6 0 obj <</BG[1 0 0]>> endobj trailer"));

        assertThat(new String(Pdfs.marked(pdf, MARK), ISO_8859_1)).doesNotContain("/BG");
        assertThat(RenderedPage.of(Pdfs.marked(pdf, MARK)).colors()).contains(0xff0000);
        assertThat(Pdfs.result(Pdfs.ENGINE, pdf, MARK).notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "/FT/Tx/F 4,'',false,true",
        "/FT/Tx/F 0," + WHITE + ",false,true",
        "/FT/Btn/F 4," + WHITE + ",true,true",
        "/FT/Btn/F 4," + WHITE + ",false,false",
        "/FT/Tx/F 4,'',true,false"
    })
    void aBackgroundThatStaysInAFieldIsReportedIfTheViewerWillDrawItAnew(
            String field, String appearance, boolean needAppearances, boolean reported) throws IOException {
        byte[] pdf = Pdfs.edited(
                pdf("/Subtype/Widget/Rect[50 200 350 400]/MK<</BG[1]>>/AP<</N 5 0 R>>" + field, "", appearance),
                text -> text.replace("/Fields", "/NeedAppearances " + needAppearances + "/Fields"));

        assertThat(Pdfs.result(Pdfs.ENGINE, pdf, MARK).findings())
                .filteredOn(finding -> finding.kind() == Finding.Kind.MARK_COVERED)
                .hasSize(reported ? 1 : 0);
    }

    @Test
    void aSolidShapeThatTheViewerDrawsItselfIsReportedIfItLiesOnTheMark() throws IOException {
        MarkResult covered = Pdfs.result(Pdfs.ENGINE, pdf("/Subtype/Square/Rect[0 0 400 600]/IC[1]", "", ""), MARK);
        String note = "an annotation or a form field may hide the mark on page 1";

        assertThat(covered.notes()).containsExactly(note);
        assertThat(covered.findings()).contains(new Finding(Finding.Kind.MARK_COVERED, note));
        for (String harmless :
                List.of("/Rect[0 500 90 600]/IC[1]", "/Rect[0 0 400 600]/C[1]", "/Rect[0 0 400 600]/IC[1]/F 2")) {
            assertThat(Pdfs.result(Pdfs.ENGINE, pdf("/Subtype/Square" + harmless, "", ""), MARK)
                            .notes())
                    .isEmpty();
        }
    }
}
