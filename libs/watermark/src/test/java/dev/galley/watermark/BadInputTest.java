package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.ENGINE;
import static dev.galley.watermark.Pdfs.MARK;
import static dev.galley.watermark.Pdfs.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.watermark.RefusedException.Kind;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BadInputTest {

    private static final Pdfs.Edit TWO_PAGES = document -> {
        Pdfs.pageWithText(document, "One");
        Pdfs.page(document, "0 0 9 9 re f");
    };

    static Stream<Arguments> damage() {
        return Stream.of(
                damage("a wrong startxref", pdf -> pdf.replaceFirst("startxref\\s+\\d+", "startxref\n7")),
                damage("shifted offsets", pdf -> pdf.replaceFirst("endobj", "endobj\n% a few more bytes")),
                damage("junk before the header", pdf -> "HTTP/1.1 200 OK\r\n\r\n" + pdf),
                damage("3,000 bytes of text before the header", pdf -> "Warning: 3 of 4\n".repeat(200) + pdf),
                damage("a web page before the header", pdf -> "<html>" + "<br>".repeat(9000) + pdf),
                damage("binary bytes before the header", pdf -> "\1\2".repeat(2000) + pdf),
                damage("an older file before the header", pdf -> "1 0 obj null endobj\n".repeat(99) + pdf),
                damage("padding after the end", pdf -> pdf + "\0".repeat(100_000)),
                damage("no end marker", pdf -> pdf.replace("%%EOF", "")),
                damage("no cross-references", pdf -> pdf.replaceFirst("(?s)\nxref.*trailer", "\ntrailer")),
                damage("a wrong length", pdf -> pdf.replaceFirst("/Length \\d", "/Length 9")));
    }

    private static Arguments damage(String name, UnaryOperator<String> edit) {
        return Arguments.argumentSet(name, edit);
    }

    @ParameterizedTest
    @MethodSource("damage")
    void aDamagedFileThatViewersOpenIsMarkedAndRepaired(UnaryOperator<String> damage) throws IOException {
        for (byte[] pdf : List.of(Pdfs.build(TWO_PAGES), Pdfs.buildCompressed(TWO_PAGES))) {
            assertThat(Pdfs.texts(Pdfs.marked(Pdfs.edited(pdf, damage), MARK.withPosition(Position.BOTTOM))))
                    .containsExactly("One " + Pdfs.TEXT, Pdfs.TEXT);
        }
    }

    @Test
    void aCopyWithBytesBeforeItsHeaderIsTraced(@TempDir Path folder) throws IOException {
        byte[] copy = Pdfs.copy(Pdfs.blank(1), MARK, Pdfs.ADA, folder);
        Path found = Files.write(folder.resolve("found"), Pdfs.edited(copy, pdf -> "junk\n".repeat(900) + pdf));

        assertThat(ENGINE.trace(found)).containsExactly(Pdfs.ADA.code());
    }

    @Test
    void aTextThatOnlyMentionsTheHeaderIsAText() {
        byte[] text = ("words ".repeat(500) + "%PDF-1.4 is how one begins").getBytes(UTF_8);

        assertRefused(ENGINE, text, MARK, Kind.UNSUPPORTED_TYPE, "text");
    }

    @Test
    void aFileThatIsCutShortAnywhereIsRefusedAsSuch() throws IOException {
        for (byte[] pdf : List.of(Pdfs.build(TWO_PAGES), Pdfs.buildCompressed(TWO_PAGES))) {
            for (int length = 9; length < pdf.length - 30; length += 37) {
                assertRefused(ENGINE, Arrays.copyOf(pdf, length), MARK, Kind.CUT_SHORT, "cut short");
            }
        }
    }

    @Test
    void aCutInALaterRevisionDoesNotBringBackTheEarlierOne() throws IOException {
        byte[] cut = Pdfs.edited(Pdfs.blank(1), pdf -> pdf + "3 0 obj\n<</Type/Page/Par");

        assertRefused(ENGINE, cut, MARK, Kind.CUT_SHORT, "cut short");
    }

    @Test
    void aFileWithAPageMissingOrWithNoneIsDamaged() throws IOException {
        byte[] lacking = Pdfs.edited(Pdfs.blank(2), pdf -> pdf.replaceFirst("/Kids \\[\\d+", "/Kids [99"));

        assertRefused(ENGINE, lacking, MARK, Kind.DAMAGED, "1 of its 2 pages");
        assertRefused(ENGINE, Pdfs.blank(0), MARK, Kind.DAMAGED, "no pages");
        assertRefused(ENGINE, "%PDF-1.4\nnonsense\n%%EOF".getBytes(UTF_8), MARK, Kind.DAMAGED, "damaged");
    }

    @Test
    void randomDamageEndsInAMarkedFileOrARefusal() throws IOException {
        Random random = new Random(1);
        Set<String> outcomes = new HashSet<>();
        for (byte[] pdf : List.of(Pdfs.blank(2), Pdfs.buildCompressed(TWO_PAGES))) {
            for (int round = 0; round < 300; round++) {
                byte[] damaged = pdf.clone();
                random.ints(4, 8, pdf.length).forEach(at -> damaged[at] = (byte) random.nextInt());
                try {
                    outcomes.add(Pdfs.result(ENGINE, damaged, MARK).mediaType());
                } catch (RefusedException refused) {
                    outcomes.add(refused.kind().name());
                }
            }
        }
        assertThat(outcomes).containsExactlyInAnyOrder("application/pdf", "DAMAGED");
    }

    @ParameterizedTest
    @CsvSource({"0", "-8", "268435000"})
    void aPredictorsRowsAreNotAllocatedBeforeTheirLengthIsChecked(int columns) {
        String filter = "/Filter/FlateDecode/DecodeParms<</Predictor 12/Columns " + columns + ">>";
        byte[] pdf = HandwrittenPdf.withTable(HandwrittenPdf.onePage(HandwrittenPdf.stream(filter, "x\1")));

        assertRefused(ENGINE, pdf, MARK, Kind.DAMAGED, "rows of an impossible length");
    }

    @Test
    void aFileThatNeedsAPasswordIsRefused() throws IOException {
        byte[] locked = Pdfs.build(document -> {
            Pdfs.page(document, "");
            Pdfs.protect(document, "user", 256, true);
        });

        assertRefused(ENGINE, locked, MARK, Kind.NEEDS_PASSWORD, "password");
    }

    @ParameterizedTest
    @CsvSource({
        "....ftypheic,HEIC or AVIF image; export it as JPEG",
        "PK\3\4 word/document.xml %PDF-1.4,DOCX",
        "Dear all,text",
        "'',empty",
        "<html>,HTML"
    })
    void anyOtherTypeIsRefusedByName(String start, String name) {
        assertRefused(ENGINE, start.getBytes(ISO_8859_1), MARK, Kind.UNSUPPORTED_TYPE, name);
    }

    @Test
    void aFailureToWriteIsNotBlamedOnTheFile() throws IOException {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int single) throws IOException {
                throw new IOException("disk full");
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                write(0);
            }
        };

        for (byte[] file : List.of(Pdfs.blank(1), Images.redLogo())) {
            assertThatThrownBy(() -> ENGINE.mark(file, MARK, full))
                    .isInstanceOf(IOException.class)
                    .hasMessage("disk full");
        }
    }
}
