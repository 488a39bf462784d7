package dev.galley.watermark;

import static dev.galley.watermark.HandwrittenPdf.onePage;
import static dev.galley.watermark.HandwrittenPdf.stream;
import static dev.galley.watermark.HandwrittenPdf.withObjectStream;
import static dev.galley.watermark.HandwrittenPdf.withTable;
import static dev.galley.watermark.Pdfs.MARK;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whether the engine copies an object, parses it or leaves it to PDFBox, it means afterwards what it meant before. */
class ObjectSyntaxTest {

    private static final List<String> SIMPLE = List.of(
            "true",
            "false",
            "null",
            "0",
            "-17",
            "+4",
            "007",
            "1.50",
            "-.002",
            "4.",
            "6 0 R",
            "6  0\nR",
            "/A",
            "/",
            "/A#20b",
            "/Length",
            "()",
            "(a(b)c)",
            "(\\)\\(\\\\ \\n\\101\\7x\\q)",
            "(a\\\r\nb)",
            "(6 0 R endobj)",
            "<>",
            "<0aF>",
            "<41 42>",
            "%remark\n1",
            "1e3",
            "--5.0");
    private static final List<String> SPACES = List.of(" ", "\n", "\r\n", "\t", "\0");
    private static final String CONTENT = stream("", "0 0 9 9 re f");

    /** An object with {@code /Contents} could be a deleted page, and so is parsed. */
    @ParameterizedTest
    @ValueSource(strings = {"/Copied", "/Contents"})
    void randomObjectsKeepTheirMeaning(String key) throws IOException {
        Random random = new Random(14);
        for (int i = 0; i < 150; i++) {
            List<String> objects = onePage(CONTENT, "<<" + key + " " + value(random, 3) + ">>", "(referred to)");

            for (byte[] original : List.of(withTable(objects), withObjectStream(objects))) {
                assertThat(meaning(Pdfs.marked(original, MARK)))
                        .as(objects.get(4))
                        .isEqualTo(meaning(original));
            }
        }
    }

    @Test
    void aFileThatIsNotHeldInMemoryGivesTheSameResult(@TempDir Path folder) throws IOException {
        List<String> objects = onePage(CONTENT, "", stream("", " ".repeat(5 << 20)));
        for (int length = 980; length < 1040; length++) {
            objects.add("[(" + "x".repeat(length) + ")6 0 R]");
            objects.add(stream("/Contents(" + "x".repeat(length - 30) + ")", "data"));
        }
        objects.set(
                4,
                IntStream.rangeClosed(6, objects.size())
                        .mapToObj(number -> number + " 0 R")
                        .collect(Collectors.joining(" ", "[", "]")));
        byte[] original = withTable(objects);

        Pdfs.ENGINE.mark(Files.write(folder.resolve("large"), original), MARK, folder.resolve("marked"));

        assertThat(folder.resolve("marked")).hasBinaryContent(Pdfs.marked(original, MARK));
    }

    private static String value(Random random, int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(3);
        if (kind == 0) {
            return SIMPLE.get(random.nextInt(SIMPLE.size()));
        }
        StringBuilder text = new StringBuilder(kind == 1 ? "[" : "<<");
        for (int i = random.nextInt(5); i > 0; i--) {
            text.append(kind == 1 ? "" : "/K" + i + " ").append(value(random, depth - 1));
            text.append(SPACES.get(random.nextInt(SPACES.size())));
        }
        return text + (kind == 1 ? "]" : ">>");
    }

    private static String meaning(byte[] pdf) throws IOException {
        try (PDDocument document = Pdfs.open(pdf)) {
            return meaning(document.getDocumentCatalog().getCOSObject().getItem("More"));
        }
    }

    private static String meaning(COSBase value) {
        if (value instanceof COSObject reference) {
            return meaning(reference.getObject());
        }
        if (value instanceof COSArray array) {
            return array.toList().stream()
                    .map(ObjectSyntaxTest::meaning)
                    .toList()
                    .toString();
        }
        if (value instanceof COSDictionary dictionary) {
            return dictionary.entrySet().stream()
                    .map(entry -> entry.getKey() + meaning(entry.getValue()))
                    .collect(Collectors.joining(" ", "<<", ">>"));
        }
        return value instanceof COSString string ? HexFormat.of().formatHex(string.getBytes()) : String.valueOf(value);
    }
}
