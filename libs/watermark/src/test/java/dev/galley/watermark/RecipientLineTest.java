package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.ADA;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecipientLineTest {

    /** The pages that are looked at come first, and have only the recipient's line. */
    private static final Mark ON_LAST_PAGE = Pdfs.MARK.withPages(PageSelection.parse("last"));

    private static final int PRINTERS_MARGIN = 18;

    @TempDir
    Path folder;

    private static byte[] pdf(Pdfs.Edit firstPage) throws IOException {
        return Pdfs.build(document -> {
            firstPage.on(document);
            Pdfs.page(document, "");
        });
    }

    private Rectangle boundsOfLine(byte[] pdf, Recipient recipient) throws IOException {
        return RenderedPage.of(Pdfs.copy(pdf, ON_LAST_PAGE, recipient, folder))
                .boundsOfDifference(RenderedPage.of(pdf));
    }

    private List<String> notes(byte[] pdf) throws IOException {
        return Pdfs.ENGINE
                .prepare(Files.write(folder.resolve("source"), pdf), ON_LAST_PAGE, folder.resolve("base"))
                .result()
                .notes();
    }

    @ParameterizedTest
    @CsvSource({"595,842,1", "595,842,15", "298,420,1", "298,420,15", "252,144,1", "150,800,1", "150,800,15"})
    void theLineKeepsItsLeastSizeAndStaysWithinAPrintersReach(int width, int height, int names) throws IOException {
        Recipient recipient = new Recipient("Ada Augusta ".repeat(names), ADA.email(), ADA.code());
        byte[] pdf = pdf(document -> Pdfs.page(document, "").setMediaBox(new PDRectangle(width, height)));
        byte[] copy = Pdfs.copy(pdf, ON_LAST_PAGE, recipient, folder);
        Rectangle printable = new Rectangle(width, height);
        printable.grow(-PRINTERS_MARGIN, -PRINTERS_MARGIN);

        assertThat(boundsOfLine(pdf, recipient)).matches(printable::contains);
        assertThat(Pdfs.texts(copy).get(0)).contains(ADA.email(), "Trace " + ADA.code());
        assertThat(Pdfs.positions(copy, 1))
                .allSatisfy(character -> assertThat(character.getYScale()).isGreaterThan(names == 1 ? 8.4f : 6.9f));
    }

    @ParameterizedTest
    @CsvSource({"0,50,70,300,500", "90,30,50,500,300", "180,50,30,300,500"})
    void theLineAndAMarkAtTheEdgeLieInsideTheTrimBox(int rotation, int left, int top, int width, int height)
            throws IOException {
        byte[] pdf = Pdfs.build(document -> {
            PDPage page = Pdfs.page(document, "");
            page.setTrimBox(new PDRectangle(50, 30, 300, 500));
            page.setRotation(rotation);
        });
        byte[] copy = Pdfs.copy(pdf, Pdfs.MARK.withPosition(Position.TOP_LEFT), ADA, folder);
        Rectangle printable = new Rectangle(left, top, width, height);
        printable.grow(-15, -15);

        assertThat(RenderedPage.of(copy).boundsOfDifference(RenderedPage.of(pdf)))
                .matches(printable::contains);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "BT /F1 9 Tf 100 18 Td (Annual report, all rights reserved) Tj ET",
                "BT /F1 9 Tf 200 34 Td (7) Tj ET",
                "1 0 0 -1 0 600 cm BT /F1 1 Tf 10 0 0 -10 100 560 Tm 1.4 TL (First) Tj [(Sec) -20 (ond)] TJ (Third) ' ET",
                "40 30 m 360 30 l S 180 20 m 190 45 200 45 210 20 c f",
                "q 0.5 0 0 0.5 0 0 cm /Footer Do Q",
                "60 0 0 20 150 20 cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 40> EI"
            })
    void theLineLiesJustAboveThePagesOwnFooter(String footer) throws IOException {
        byte[] pdf = pdf(document -> pageWithResources(document, footer));
        Rectangle own = RenderedPage.of(pdf).boundsOfDifference(RenderedPage.of(Pdfs.blank(1)));

        assertThat(boundsOfLine(pdf, ADA).getMaxY()).isBetween(own.getMinY() - 15, own.getMinY());
        assertThat(notes(pdf)).isEmpty();
    }

    @Test
    void theLineKeepsClearOfAFooterInAScan() throws IOException {
        BufferedImage scan = Images.filled(800, 1200, BufferedImage.TYPE_INT_RGB, Color.WHITE);
        Graphics2D canvas = scan.createGraphics();
        canvas.setColor(Color.BLACK);
        IntStream.range(0, 50).forEach(letter -> canvas.fillRect(200 + 8 * letter, 1130, 4, 20));
        byte[] pdf = pdf(document -> Pdfs.page(document, "400 0 0 600 0 0 cm /Scan Do")
                .getResources()
                .put(COSName.getPDFName("Scan"), LosslessFactory.createFromImage(document, scan)));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(scan, "png", png);

        assertThat(boundsOfLine(pdf, ADA).getMaxY()).isBetween(550.0, 565.0);
        BufferedImage copy = ImageIO.read(new ByteArrayInputStream(
                Pdfs.copy(png.toByteArray(), Pdfs.MARK.withPosition(Position.TOP), ADA, folder)));
        Rectangle line = new RenderedPage(copy.getSubimage(0, 600, 800, 600))
                .boundsOfDifference(new RenderedPage(scan.getSubimage(0, 600, 800, 600)));
        assertThat(600 + line.getMaxY()).isBetween(1100.0, 1130.0);
    }

    @Test
    void withNoRoomAtTheFootTheLineGoesToTheHeadOrTheSide() throws IOException {
        assertThat(boundsOfLine(pdf(document -> pageWithText(document, 60, 500)), ADA)
                        .getMaxY())
                .isLessThan(50);
        assertThat(boundsOfLine(pdf(document -> pageWithText(document, 60, 590)), ADA)
                        .getMaxX())
                .isLessThan(50);
    }

    @Test
    void onAFullSlideTheLineGoesToTheVeryEdge() throws IOException {
        byte[] pdf = pdf(document -> {
            pageWithResources(
                    document, "BT /F1 10 Tf 11 TL 5 280 Td " + ("(" + "Words ".repeat(12) + ") ' ").repeat(23) + "ET");
            document.getPage(0).setMediaBox(new PDRectangle(363, 272));
        });

        assertThat(boundsOfLine(pdf, ADA).getMinY()).isGreaterThan(272 - 24);
        assertThat(notes(pdf)).isEmpty();
    }

    @Test
    void aNoteNamesThePagesThatHaveNoFreeMargin() throws IOException {
        assertThat(notes(pdf(document -> pageWithText(document, 5, 590))))
                .containsExactly("the recipient's line may cover some content on page 1, where no margin is free");
    }

    @Test
    void aNoteNamesThePagesWhoseContentIsTooLongToSearch() throws IOException {
        String content = " ".repeat(3 << 20) + "BT /F1 9 Tf 200 22 Td (Footer) Tj ET";
        byte[] pdf = pdf(document -> {
            pageWithResources(document, content);
            pageWithResources(document, content);
        });

        assertThat(notes(pdf))
                .containsExactly("the recipient's line may cover some content on pages 1, 2,"
                        + " where the content is too long or too damaged to find a free margin");
    }

    @Test
    void aBackgroundOrAFormThatDrawsItselfDoesNotMoveTheLine() throws IOException {
        byte[] pdf = pdf(document -> pageWithResources(document, "0.2 g 0 0 400 600 re f /Endless Do"));

        assertThat(boundsOfLine(pdf, ADA).getMaxY()).isBetween(575.0, 582.0);
    }

    private static void pageWithText(PDDocument document, int left, int top) throws IOException {
        String line = "(" + "Words ".repeat(12) + ") ' ";
        pageWithResources(document, "BT /F1 10 Tf 11 TL " + left + " " + top + " Td " + line.repeat(top / 11) + "ET");
    }

    private static void pageWithResources(PDDocument document, String content) throws IOException {
        PDResources resources = Pdfs.page(document, content).getResources();
        resources.put(COSName.getPDFName("F1"), new PDType1Font(Standard14Fonts.FontName.HELVETICA));
        for (Map.Entry<String, String> form : Map.of(
                        "Footer", "BT /F1 18 Tf 200 44 Td (Page 1) Tj ET", "Endless", "/Endless Do")
                .entrySet()) {
            PDFormXObject object = new PDFormXObject(Pdfs.stream(document, form.getValue()));
            object.setBBox(new PDRectangle(800, 100));
            resources.put(COSName.getPDFName(form.getKey()), object);
        }
    }
}
