package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.MARK;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest {

    private static final Mark CORNER = MARK.withPosition(Position.TOP_RIGHT);

    private static RenderedPage blankPage;
    private static RenderedPage blankPageWithMark;
    private static RenderedPage blankPageWithCornerMark;

    @BeforeAll
    static void renderExpectedPages() throws IOException {
        blankPage = RenderedPage.of(Pdfs.blank(1));
        blankPageWithMark = RenderedPage.of(Pdfs.marked(Pdfs.blank(1), MARK));
        blankPageWithCornerMark = RenderedPage.of(Pdfs.marked(Pdfs.blank(1), CORNER));
    }

    @ParameterizedTest
    @CsvSource({
        "diagonal,1,1",
        "center,1,1",
        "tiled,1,1",
        "top,1,0",
        "bottom,1,2",
        "top-left,0,0",
        "top-right,2,0",
        "bottom-left,0,2",
        "bottom-right,2,2"
    })
    void aMarkIsInItsThirdOfThePageAndEvenTheLongestTextStaysInside(String position, int column, int row)
            throws IOException {
        for (String text :
                List.of(Pdfs.TEXT, "W".repeat(500), "word ".repeat(100).strip())) {
            Mark mark = Mark.text(text).withPosition(Position.parse(position));
            byte[] marked = Pdfs.marked(Pdfs.blank(1), mark);
            Rectangle shown = RenderedPage.of(marked).boundsOfDifference(blankPage);

            assertThat(new Rectangle(5, 5, 390, 590).contains(shown))
                    .as("%s inside", shown)
                    .isTrue();
            assertThat((int) (shown.getCenterX() * 3 / 400)).isEqualTo(column);
            assertThat((int) (shown.getCenterY() * 3 / 600)).isEqualTo(row);
            assertThat(Pdfs.characters(marked, 1)).contains(text.replace(" ", ""));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 90, 180, 270, -90, 450})
    void aRotatedAndCroppedPageLooksLikeAPlainOneOfItsSize(int rotation) throws IOException {
        boolean sideways = rotation % 180 != 0;
        byte[] pdf = Pdfs.build(document -> {
            PDPage page = Pdfs.page(document, "");
            page.setMediaBox(new PDRectangle(-300, 100, 1000, 1000));
            page.setCropBox(new PDRectangle(-250, 170, sideways ? 600 : 400, sideways ? 400 : 600));
            page.setRotation(rotation);
        });
        assertLooksLikeAMarkedBlankPage(pdf);
    }

    @Test
    void boxesRotationAndResourcesAreInherited() throws IOException {
        assertLooksLikeAMarkedBlankPage(Pdfs.build(document -> {
            COSDictionary page = Pdfs.page(document, "").getCOSObject();
            page.removeItem(COSName.MEDIA_BOX);
            page.removeItem(COSName.RESOURCES);
            COSDictionary parent = document.getPages().getCOSObject();
            parent.setItem(COSName.MEDIA_BOX, new PDRectangle(20, 30, 600, 400));
            parent.setItem(COSName.RESOURCES, new COSDictionary());
            parent.setInt(COSName.ROTATE, 270);
        }));
    }

    @Test
    void aCropBoxCountsOnlyWithinTheMediaBoxWhicheverCornersItNames() throws IOException {
        assertLooksLikeAMarkedBlankPage(Pdfs.build(document -> Pdfs.page(document, "")
                .getCOSObject()
                .setItem(COSName.CROP_BOX, COSArray.ofCOSIntegers(List.of(900, 900, -50, -50)))));
    }

    @Test
    void aPageWithNoContentAndNoResourcesIsMarked() throws IOException {
        assertLooksLikeAMarkedBlankPage(
                Pdfs.build(document -> document.addPage(new PDPage(new PDRectangle(400, 600)))));
    }

    @Test
    void aSizeInPointsAllowsForTheUserUnit() throws IOException {
        byte[] doubled = Pdfs.build(document -> Pdfs.page(document, "").setUserUnit(2));
        Mark center = MARK.withPosition(Position.CENTER);

        RenderedPage.of(Pdfs.marked(doubled, center.withSize(20)))
                .assertLooksLike(RenderedPage.of(Pdfs.marked(Pdfs.blank(1), center.withSize(10))));
    }

    @Test
    void pagesOfMixedSizesThatShareContentAndResourcesEachGetOneMark() throws IOException {
        byte[] pdf = Pdfs.build(document -> {
            COSDictionary first = Pdfs.page(document, "").getCOSObject();
            first.setItem(COSName.MEDIA_BOX, new PDRectangle(900, 300));
            COSDictionary second = Pdfs.page(document, "").getCOSObject();
            second.setItem(COSName.CONTENTS, first.getItem(COSName.CONTENTS));
            second.setItem(COSName.RESOURCES, first.getItem(COSName.RESOURCES));
        });
        byte[] marked = Pdfs.marked(pdf, CORNER);

        assertThat(Pdfs.texts(marked)).containsExactly(Pdfs.TEXT, Pdfs.TEXT);
        assertThat(RenderedPage.boundsOfMark(pdf, CORNER).getMinX()).isGreaterThan(600);
        RenderedPage.of(marked, 2).assertLooksLike(RenderedPage.of(Pdfs.marked(Pdfs.blank(1), CORNER)));
    }

    @Test
    void aMarkAtTheEdgeOfASmallPageKeepsALeastSize() throws IOException {
        byte[] label = Pdfs.build(document -> document.addPage(new PDPage(new PDRectangle(200, 100))));

        assertThat(Pdfs.positions(Pdfs.marked(label, CORNER), 1).get(0).getYScale())
                .isEqualTo(7);
    }

    @Test
    void aMarkLiesAboveAScan() throws IOException {
        assertLooksLikeAMarkedBlankPage(Pdfs.build(document -> {
            BufferedImage whiteImage = Images.filled(40, 60, BufferedImage.TYPE_INT_RGB, Color.WHITE);
            Pdfs.page(document, "400 0 0 600 0 0 cm /Scan Do")
                    .getResources()
                    .put(COSName.getPDFName("Scan"), JPEGFactory.createFromImage(document, whiteImage));
        }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.19", "0.38", "0.5", "1"})
    void aMarkShowsOnAPageOfAnyShade(String grey) throws IOException {
        byte[] pdf = Pdfs.withContent(grey + " g 0 0 400 600 re f");

        assertThat(RenderedPage.of(Pdfs.marked(pdf, MARK))
                        .difference(RenderedPage.of(pdf))
                        .size())
                .isGreaterThan(2000);
        assertThat(RenderedPage.of(Pdfs.marked(pdf, CORNER))
                        .difference(RenderedPage.of(pdf))
                        .size())
                .isGreaterThan(150);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 0 0 -1 0 600 cm",
                "0 0 10 10 re W n",
                "q 0.1 0 0 0.1 0 0 cm q q 0 0 1 1 re W n q",
                "Q Q Q 1 0 0 -1 0 600 cm",
                "Q 0.5 0 0 0.5 0 0 cm q q Q",
                "BT 3 Tr 40 Tz 5 Tc",
                "0 0 400 600 re",
                "/Layer BMC /Inner BMC EMC",
                "-1 0 0 1 0 0 cm q (Q \\) Q (Q) Q) pop <51> pop /Q pop % Q",
                "-1 0 0 1 0 0 cm q q 0 0 0 0 re W n BI /W 4 /H 1 /BPC 8 /CS /G ID  Q Q\nEI Q q",
                "-1 0 0 1 0 0 cm q BT [(broken off"
            })
    void whateverStateThePageLeavesBehindTheMarkLooksTheSame(String content) throws IOException {
        assertLooksLikeAMarkedBlankPage(Pdfs.withContent(content));
    }

    private static void assertLooksLikeAMarkedBlankPage(byte[] pdf) throws IOException {
        RenderedPage.of(Pdfs.marked(pdf, MARK)).assertLooksLike(blankPageWithMark);
        RenderedPage.of(Pdfs.marked(pdf, CORNER)).assertLooksLike(blankPageWithCornerMark);
    }
}
