package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.ADA;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints, converts and reads copies with the programs that recipients use. */
class ReadersIT {

    /** At the default of 720 dpi, a page takes seconds. */
    private static final String PRINT = "gs -q -sDEVICE=ps2write -r150 -o OUT IN";

    @TempDir
    Path folder;

    /** Two pages, since Ghostscript treats what an earlier page has used differently. */
    @Test
    void aCopyPrintsAboutAsSmallAsOrdinaryTranslucentText() throws Exception {
        String content = "/Faint gs .4 .4 .4 rg BT /F1 50 Tf .6 .8 -.8 .6 70 80 Tm (" + Pdfs.TEXT + ") Tj ET";
        byte[] ordinary = Pdfs.build(document -> {
            PDExtendedGraphicsState faint = new PDExtendedGraphicsState();
            faint.setNonStrokingAlphaConstant(0.35f);
            for (PDPage page : List.of(Pdfs.page(document, content), Pdfs.page(document, content))) {
                page.getResources().put(COSName.getPDFName("Faint"), faint);
                page.getResources()
                        .put(COSName.getPDFName("F1"), new PDType1Font(Standard14Fonts.FontName.HELVETICA_BOLD));
            }
        });
        byte[] copy = Pdfs.copy(Pdfs.blank(2), Pdfs.MARK, ADA, folder);

        assertThat(Programs.rewrite(PRINT, copy, folder).length)
                .isLessThan(Programs.rewrite(PRINT, ordinary, folder).length * 3 / 2);
    }

    @Test
    void mutoolConvertsACopyWithItsLookItsTextAndItsCode() throws Exception {
        byte[] copy = Pdfs.copy(Pdfs.blank(1), Pdfs.MARK, new Recipient("Zoë 王", ADA.email(), ADA.code()), folder);
        byte[] converted = Programs.rewrite("mutool convert -F pdf -o OUT IN", copy, folder);

        assertThat(Pdfs.characters(converted, 1)).isEqualTo(Pdfs.characters(copy, 1));
        assertThat(RenderedPage.of(converted).difference(RenderedPage.of(copy)).size())
                .isLessThan(300);
        assertThat(Pdfs.ENGINE.trace(folder.resolve("OUT"))).containsExactly(ADA.code());
    }

    @ParameterizedTest
    @CsvSource({"595,842,1", "200,300,0.1"})
    void ocrReadsTheLineOfAPdfOnAScreen(int width, int height, String grey) throws Exception {
        byte[] pdf = Pdfs.build(document ->
                Pdfs.page(document, grey + " g 0 0 900 900 re f").setMediaBox(new PDRectangle(width, height)));
        byte[] copy = Pdfs.copy(pdf, Pdfs.MARK.withPosition(Position.TOP), ADA, folder);

        assertThat(ocr(Programs.rewrite("mutool draw -q -r 120 -F png -o OUT IN", copy, folder)))
                .contains(ADA.email(), ADA.code());
    }

    @Test
    void ocrReadsTheLineOfASmallImage() throws Exception {
        byte[] image = Images.encoded(Images.filled(320, 240, BufferedImage.TYPE_INT_RGB, Color.DARK_GRAY), "jpeg");

        assertThat(ocr(Pdfs.copy(image, Pdfs.MARK, ADA, folder))).contains(ADA.email(), ADA.code());
    }

    /** Tesseract's mode for sparse text: by default it looks for paragraphs, and these pages have none. */
    private String ocr(byte[] picture) throws Exception {
        return Programs.run("tesseract IN stdout --psm 11", picture, folder);
    }
}
