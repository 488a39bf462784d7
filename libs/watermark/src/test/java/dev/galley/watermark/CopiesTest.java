package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.ADA;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CopiesTest {

    private static final Mark STATE_MARK = Mark.text("EMBARGOED").withPosition(Position.BOTTOM);
    private static final String LINE = "Copy for Ada Example · ada@example.org · Trace 7F3KQ-M92XD";

    @TempDir
    Path folder;

    private Copies prepare(byte[] pdf) throws IOException {
        return Pdfs.ENGINE.prepare(Files.write(folder.resolve("source"), pdf), STATE_MARK, folder.resolve("base"));
    }

    private static byte[] part(Copies copies, Recipient recipient) {
        ByteArrayOutputStream part = new ByteArrayOutputStream();
        try {
            copies.write(recipient, part);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return part.toByteArray();
    }

    @Test
    void everyPageNamesTheRecipientEvenWhereTheStatesMarkIsLeftOut() throws IOException {
        byte[] copy = Pdfs.copy(Pdfs.blank(2), STATE_MARK.withPages(PageSelection.parse("1")), ADA, folder);

        assertThat(Pdfs.texts(copy)).containsExactly(LINE + " EMBARGOED", LINE);
    }

    @Test
    void aMarkAtTheBottomMakesRoomForTheRecipientsLine() throws IOException {
        Recipient longNamed = new Recipient("Ada Augusta ".repeat(15), ADA.email(), ADA.code());
        byte[] copy = Pdfs.copy(Pdfs.blank(2), STATE_MARK.withPages(PageSelection.parse("1")), longNamed, folder);
        Rectangle line = RenderedPage.of(copy, 2).boundsOfDifference(RenderedPage.of(Pdfs.blank(1)));
        Rectangle state = RenderedPage.of(copy, 1).boundsOfDifference(RenderedPage.of(copy, 2));

        assertThat(state.getMaxY()).isBetween(line.getMinY() - 15, line.getMinY());
        assertThat(new Rectangle(18, 535, 364, 47).contains(line))
                .as("%s", line)
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "שרה כהן",
                "محمد 2",
                "王小明",
                "किरण",
                "{page}\n{title}",
                (char) 0x2069 + "" + (char) 0x202E + "reversed"
            })
    void noNameDisturbsTheAddressOrTheCode(String name) throws IOException {
        byte[] copy = Pdfs.copy(Pdfs.blank(1), STATE_MARK, new Recipient(name, ADA.email(), ADA.code()), folder);

        assertThat(Pdfs.characters(copy, 1)).startsWith("Copyfor").contains("·ada@example.org·Trace7F3KQ-M92XD");
    }

    @Test
    void theBaseAloneDoesNotOpenAndACopyHasOneEndOfFileMarker() throws IOException {
        byte[] copy = Pdfs.copy(Pdfs.blank(1), STATE_MARK, ADA, folder);

        assertThatThrownBy(() -> Loader.loadPDF(folder.resolve("base").toFile()).close())
                .isInstanceOf(IOException.class);
        assertThat(new String(copy, ISO_8859_1)).containsOnlyOnce("%%EOF").endsWith("%%EOF\n");
    }

    @Test
    void aCopyCutAfterAnyObjectEitherDoesNotOpenOrHasBothCodes() throws IOException {
        byte[] copy = Pdfs.copy(Pdfs.blank(1), STATE_MARK, ADA, folder);
        List<byte[]> opening = Pattern.compile("endobj\n")
                .matcher(new String(copy, ISO_8859_1))
                .results()
                .map(object -> Arrays.copyOf(copy, object.end()))
                .filter(CopiesTest::opens)
                .toList();

        assertThat(opening).isNotEmpty();
        for (byte[] cut : opening) {
            assertThat(Pdfs.ENGINE.trace(Files.write(folder.resolve("cut"), cut)))
                    .containsExactly(ADA.code());
            RenderedPage.of(cut).assertLooksLike(RenderedPage.of(copy));
        }
    }

    private static boolean opens(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return document.getNumberOfPages() > 0;
        } catch (IOException e) {
            return false;
        }
    }

    @ParameterizedTest
    @CsvSource({"Collection,portfolio", "NeedsRendering,dynamic XFA form"})
    void aPdfWhoseViewerShowsSomethingOtherThanItsPagesIsMarkedButNotCopied(String key, String words)
            throws IOException {
        byte[] pdf = Pdfs.build(document -> {
            Pdfs.page(document, "");
            COSDictionary catalog = document.getDocumentCatalog().getCOSObject();
            catalog.setItem(key, key.equals("Collection") ? new COSDictionary() : COSBoolean.TRUE);
        });

        assertThat(Pdfs.result(Pdfs.ENGINE, pdf, STATE_MARK).notes())
                .singleElement()
                .asString()
                .contains(words);
        assertThatExceptionOfType(RefusedException.class)
                .isThrownBy(() -> prepare(pdf))
                .withMessageContaining(words)
                .extracting(RefusedException::kind)
                .isEqualTo(RefusedException.Kind.UNSUPPORTED_TYPE);
        assertThat(folder.resolve("base")).doesNotExist();
    }

    @Test
    void anAttachedPdfAddsNoSecondEndOfFileMarkerToACopy() throws IOException {
        byte[] attached = Pdfs.blank(1);
        byte[] pdf = Pdfs.build(document -> Pdfs.page(document, "")
                .getCOSObject()
                .setItem(COSName.AF, new PDStream(document, new ByteArrayInputStream(attached))));
        byte[] copy = Pdfs.copy(pdf, STATE_MARK, ADA, folder);

        assertThat(new String(copy, ISO_8859_1)).containsOnlyOnce("%%EOF");
        try (PDDocument document = Pdfs.open(copy)) {
            assertThat(document.getPage(0)
                            .getCOSObject()
                            .getCOSStream(COSName.AF)
                            .createInputStream())
                    .hasBinaryContent(attached);
        }
    }

    @Test
    void aPartIsSmallWhateverTheNumberAndTheSizesOfThePages() throws IOException {
        byte[] large = Pdfs.build(document -> {
            for (int i = 0; i < 5000; i++) {
                document.addPage(new PDPage(new PDRectangle(200 + i, 600)));
            }
        });
        Recipient everyLetter = new Recipient(
                "ABCDEFGHIJKLMNOPQRSTUVWXYZ Zoë Łß", "abcdefghijklmnopqrstuvwxyz@0123456789.example", ADA.code());
        int ofOnePage = part(prepare(Pdfs.blank(1)), everyLetter).length;

        assertThat(part(prepare(large), everyLetter).length)
                .isBetween(ofOnePage, ofOnePage + 5000)
                .isLessThan(30_000);
    }

    @Test
    void theSameInputGivesTheSameBytesOnAnyThread() throws IOException {
        byte[] pdf = Pdfs.buildCompressed(document -> {
            Pdfs.pageWithText(document, "Secret");
            Pdfs.protect(document, "", 256, true);
        });
        List<Recipient> recipients = IntStream.range(100, 200)
                .mapToObj(i -> new Recipient("Reader " + i, i + "@example.org", "00000-00" + i))
                .toList();
        Copies first = prepare(pdf);
        byte[] base = Files.readAllBytes(folder.resolve("base"));
        Copies second = prepare(pdf);

        assertThat(folder.resolve("base")).hasBinaryContent(base);
        assertThat(recipients.parallelStream()
                        .map(one -> ByteBuffer.wrap(part(second, one)))
                        .toList())
                .isEqualTo(recipients.stream()
                        .map(one -> ByteBuffer.wrap(part(first, one)))
                        .toList())
                .doesNotHaveDuplicates();
    }

    @Test
    void aCopyCarriesNoAuthorOrEditingMetadata() throws IOException {
        byte[] pdf = Pdfs.build(document -> {
            COSDictionary page = Pdfs.page(document, "").getCOSObject();
            byte[] xmp = "<creator>Hidden</creator>".getBytes(UTF_8);
            document.getDocumentInformation().setAuthor("Hidden");
            document.getDocumentCatalog().setMetadata(new PDMetadata(document, new ByteArrayInputStream(xmp)));
            COSDictionary embeddedArtwork = new COSDictionary();
            embeddedArtwork.setDirect(true);
            embeddedArtwork.setItem(COSName.METADATA, new PDMetadata(document, new ByteArrayInputStream(xmp)));
            page.getCOSDictionary(COSName.RESOURCES).setItem(COSName.PROPERTIES, embeddedArtwork);
            page.setEmbeddedString(COSName.PIECE_INFO, COSName.A, "Hidden");
            embeddedArtwork.setEmbeddedString(COSName.getPDFName("PTEX.InfoDict"), COSName.AUTHOR, "Hidden");
            embeddedArtwork.setString("PTEX.FileName", "/home/Hidden/figure.pdf");
        });

        assertThat(new String(Pdfs.marked(pdf, STATE_MARK), ISO_8859_1).split("Hidden", -1))
                .hasSize(7);
        assertThat(new String(Pdfs.copy(pdf, STATE_MARK, ADA, folder), ISO_8859_1))
                .doesNotContain("Hidden");
    }
}
