package dev.galley.watermark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Prerequisites;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingSystemsTest {

    private static Mark centered(String text) {
        return Mark.text(text).withPosition(Position.CENTER).withSize(40).withOpacity(1);
    }

    private static List<Point> markedPixels(String text) throws IOException {
        return RenderedPage.of(Pdfs.marked(Pdfs.blank(1), centered(text))).difference(RenderedPage.of(Pdfs.blank(1)));
    }

    private static Rectangle markBounds(String text) throws IOException {
        return RenderedPage.boundsOfMark(Pdfs.blank(1), centered(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Zoë Łukasz Nguyễn",
                "Ελένη 42",
                "Дмитрий",
                "王小明",
                "山田さくら",
                "김민수 똠",
                "שלום עולם",
                "محمد عبد السلام",
                "สมชาย ใจดี",
                "श्रीमती किरण"
            })
    void everyScriptIsShownAndCanBeExtracted(String text) throws IOException {
        assertThat(Pdfs.result(Pdfs.ENGINE, Pdfs.blank(1), centered(text)).missingCharacters())
                .isEmpty();
        assertThat(Pdfs.texts(Pdfs.marked(Pdfs.blank(1), centered(text)))).containsExactly(text);
        assertThat(markedPixels(text).size()).isGreaterThan(500);
    }

    @Test
    void rightToLeftTextRunsFromTheRightAndItsDigitsFromTheLeft() throws IOException {
        assertThat(Pdfs.characters(Pdfs.marked(Pdfs.blank(1), centered("אבג 123 דה")), 1))
                .isEqualTo("הד123גבא");
        assertThat(Pdfs.characters(Pdfs.marked(Pdfs.blank(12), centered("עמוד {page}")), 12))
                .isEqualTo("12דומע");
    }

    @Test
    void arabicLettersAreJoined() throws IOException {
        long markedColumns =
                markedPixels("محمد").stream().map(point -> point.x).distinct().count();

        assertThat(markedColumns).isEqualTo(markBounds("محمد").width + 1);
    }

    @Test
    void devanagariConsonantsFormAConjunct() throws IOException {
        assertThat(markBounds("क्ष").getWidth())
                .isLessThan(0.75 * markBounds("कष").getWidth());
    }

    @Test
    void theDotOfAShinIsOnItsRightAndThatOfASinOnItsLeft() throws IOException {
        assertThat(placeOfTop("ש\u05C1")).isGreaterThan(0.7);
        assertThat(placeOfTop("ש\u05C2")).isLessThan(0.3);
    }

    /** Where the highest pixel is, from 0 at the left edge to 1 at the right. */
    private static double placeOfTop(String text) throws IOException {
        Rectangle bounds = markBounds(text);
        Point top = Collections.min(markedPixels(text), Comparator.comparingInt(point -> point.y));
        return (top.x - bounds.getX()) / bounds.getWidth();
    }

    @ParameterizedTest
    @ValueSource(strings = {"👩\u200D💻", "👨\u200D👩\u200D👧", "👍🏽", "🇩🇪", "🏳\uFE0F\u200D🌈", "1\uFE0F\u20E3"})
    void joinedEmojiAreOnePicture(String emoji) throws IOException {
        assertThat(markBounds(emoji).getWidth())
                .isBetween(
                        0.6 * markBounds("😀").getWidth(),
                        1.3 * markBounds("😀").getWidth());
        assertThat(Pdfs.characters(Pdfs.marked(Pdfs.blank(1), centered(emoji)), 1))
                .isEqualTo(emoji.replace("\uFE0F", ""));
    }

    @Test
    void aThaiToneMarkStandsAboveItsVowel() throws IOException {
        assertThat(markBounds("ที่").getMinY()).isLessThan(markBounds("ที").getMinY() - 4);
    }

    @Test
    void moreDistinctCharactersThanOneFontHoldsAreAllShown() throws IOException {
        StringBuilder text = new StringBuilder();
        IntStream.range(0x4E00, 0x4E00 + 400).forEach(text::appendCodePoint);

        assertThat(Pdfs.characters(Pdfs.marked(Pdfs.blank(1), centered(text.toString())), 1))
                .isEqualTo(text.toString());
    }

    @Test
    void oddCharactersNeverThrow() throws IOException {
        String text = "a\tb\u202Fc\n\n😀\uFE0F\u200D\u0000" + (char) 0xD800 + (char) 0x202E + "d";

        assertThat(Pdfs.characters(Pdfs.marked(Pdfs.blank(1), centered(text)), 1))
                .isEqualTo("abc😀d");
    }

    @Test
    void aCharacterThatNoFontHasIsABoxAndIsReported() throws IOException {
        String unassigned = Character.toString(0x50000);
        MarkResult result = Pdfs.result(Pdfs.ENGINE, Pdfs.blank(1), centered(unassigned));

        assertThat(result.missingCharacters()).containsExactly(unassigned);
        assertThat(result.notes()).singleElement().asString().contains("U+50000");
        assertThat(markBounds(unassigned).getHeight()).isGreaterThan(25);
    }

    @Test
    void whatNoBundledFontHasComesFromTheSystemsFonts() throws IOException {
        String ogham = "ᚁᚂᚃ";
        Prerequisites.requireFontFor(ogham);

        assertThat(Pdfs.result(Pdfs.ENGINE, Pdfs.blank(1), centered(ogham)).missingCharacters())
                .isEmpty();
    }

    @Test
    void theNoteNamesOnlyTheFirstOfManyMissingCharacters() throws IOException {
        String text = new String(IntStream.range(0x50000, 0x50000 + 25).toArray(), 0, 25);
        MarkResult result = Pdfs.result(Pdfs.ENGINE, Pdfs.blank(1), centered(text));

        assertThat(result.missingCharacters()).hasSize(25);
        assertThat(result.notes()).singleElement().asString().endsWith(" and 5 more");
    }

    @Test
    void theFontFolderSuppliesWhatNoOtherFontHasEvenIfPartsOfItCannotBeRead(@TempDir Path folder) throws IOException {
        int character = 0x50000;
        Files.write(Files.createDirectory(folder.resolve("more")).resolve("Own.TTF"), fontWithOnly(character));
        Files.writeString(folder.resolve("broken.ttf"), "not a font");
        Files.createSymbolicLink(folder.resolve("endless"), folder);
        Watermarker engine = new Watermarker(Settings.DEFAULTS.withFontFolder(folder));

        assertThat(Pdfs.result(engine, Pdfs.blank(1), centered(Character.toString(character)))
                        .missingCharacters())
                .isEmpty();
    }

    /** PDFBox's own font, with a character map (format 12) that has a single entry. */
    private static byte[] fontWithOnly(int character) throws IOException {
        try (InputStream file =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            byte[] font = file.readAllBytes();
            ByteBuffer table = ByteBuffer.wrap(font);
            table.position(table.getInt(new String(font, ISO_8859_1).indexOf("cmap") + 8));
            IntStream.of(1, 3 << 16 | 10, 12, 12 << 16, 28, 0, 1, character, character, 36)
                    .forEach(table::putInt);
            return font;
        }
    }
}
