package dev.galley.watermark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** Builds the PDFs that the tests mark, and reads them back with PDFBox's own parser. */
final class Pdfs {

    static final Watermarker ENGINE = new Watermarker(Settings.DEFAULTS);
    static final String TEXT = "Copy for Ada Example";
    static final Mark MARK = Mark.text(TEXT);
    static final Recipient ADA = new Recipient("Ada Example", "ada@example.org", "7F3KQ-M92XD");

    interface Edit {
        void on(PDDocument document) throws IOException;
    }

    private Pdfs() {}

    /** With a cross-reference table. */
    static byte[] build(Edit edit) throws IOException {
        return save(edit, CompressParameters.NO_COMPRESSION);
    }

    /** With object streams and a cross-reference stream. */
    static byte[] buildCompressed(Edit edit) throws IOException {
        return save(edit, CompressParameters.DEFAULT_COMPRESSION);
    }

    private static byte[] save(Edit edit, CompressParameters compression) throws IOException {
        try (PDDocument document = new PDDocument()) {
            edit.on(document);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes, compression);
            return bytes.toByteArray();
        }
    }

    static byte[] blank(int pages) throws IOException {
        return build(document -> {
            for (int i = 0; i < pages; i++) {
                page(document, "");
            }
        });
    }

    static byte[] withContent(String content) throws IOException {
        return build(document -> page(document, content));
    }

    /** Adds a page of 400 by 600 points. */
    static PDPage page(PDDocument document, String content) throws IOException {
        PDPage page = new PDPage(new PDRectangle(400, 600));
        page.setContents(stream(document, content));
        page.setResources(new PDResources());
        document.addPage(page);
        return page;
    }

    static PDPage pageWithText(PDDocument document, String words) throws IOException {
        PDPage page = page(document, "");
        try (InputStream font = PDDocument.class.getResourceAsStream(
                        "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");
                PDPageContentStream content = new PDPageContentStream(document, page)) {
            content.beginText();
            content.setFont(PDType0Font.load(document, font), 12);
            content.newLineAtOffset(40, 540);
            content.showText(words);
            content.endText();
        }
        return page;
    }

    static PDStream stream(PDDocument document, String content) throws IOException {
        return new PDStream(document, new ByteArrayInputStream(content.getBytes(ISO_8859_1)), COSName.FLATE_DECODE);
    }

    static void protect(PDDocument document, String userPassword, int keyBits, boolean aes) throws IOException {
        AccessPermission permissions = new AccessPermission();
        permissions.setCanModify(false);
        permissions.setCanPrint(false);
        StandardProtectionPolicy policy = new StandardProtectionPolicy("owner", userPassword, permissions);
        policy.setEncryptionKeyLength(keyBits);
        policy.setPreferAES(aes);
        document.protect(policy);
    }

    static byte[] marked(byte[] file, Mark mark) throws IOException {
        ByteArrayOutputStream marked = new ByteArrayOutputStream();
        ENGINE.mark(file, mark, marked);
        return marked.toByteArray();
    }

    static MarkResult result(Watermarker engine, byte[] file, Mark mark) throws IOException {
        return engine.mark(file, mark, OutputStream.nullOutputStream());
    }

    static void assertRefused(Watermarker engine, byte[] file, Mark mark, RefusedException.Kind kind, String words) {
        assertThatExceptionOfType(RefusedException.class)
                .isThrownBy(() -> result(engine, file, mark))
                .withMessageContaining(words)
                .extracting(RefusedException::kind)
                .isEqualTo(kind);
    }

    /** A recipient's whole copy: the base, if there is one, and their part. */
    static byte[] copy(byte[] file, Mark mark, Recipient recipient, Path folder) throws IOException {
        Path base = folder.resolve("base");
        Copies copies = ENGINE.prepare(Files.write(folder.resolve("source"), file), mark, base);
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        if (copies.hasBase()) {
            Files.copy(base, copy);
        }
        copies.write(recipient, copy);
        return copy.toByteArray();
    }

    /** Fails on a file that would need repair. */
    static PDDocument open(byte[] pdf) throws IOException {
        return new PDFParser(new RandomAccessReadBuffer(pdf)).parse(false);
    }

    /** Each page's text, with single spaces for all white space. */
    static List<String> texts(byte[] pdf) throws IOException {
        try (PDDocument document = open(pdf)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return Arrays.stream(stripper.getText(document).split("\f", -1))
                    .limit(document.getNumberOfPages())
                    .map(page -> page.replaceAll("\\s+", " ").strip())
                    .toList();
        }
    }

    /** The characters that a page shows, in the order drawn, without spaces and whatever their angle. */
    static String characters(byte[] pdf, int page) throws IOException {
        return positions(pdf, page).stream()
                .map(TextPosition::getUnicode)
                .collect(Collectors.joining())
                .replace(" ", "");
    }

    /** Each character of a page, in the order drawn. Its y is its baseline's distance from the top. */
    static List<TextPosition> positions(byte[] pdf, int page) throws IOException {
        List<TextPosition> shown = new ArrayList<>();
        PDFTextStripper stripper = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition character) {
                shown.add(character);
            }
        };
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        try (PDDocument document = open(pdf)) {
            stripper.getText(document);
        }
        return shown;
    }

    static byte[] edited(byte[] pdf, UnaryOperator<String> edit) {
        return edit.apply(new String(pdf, ISO_8859_1)).getBytes(ISO_8859_1);
    }

    /** Writes a sparse file: the page's content is a hole, which reads as white space. */
    static void writeWithContentOf(int bytes, Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            StringBuilder table = new StringBuilder("xref\n0 5\n0000000000 65535 f \n");
            file.writeBytes("%PDF-1.4\n");
            for (String object : List.of(
                    "1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj\n",
                    "2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj\n",
                    "3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 400 600]/Contents 4 0 R>> endobj\n",
                    "4 0 obj <</Length " + bytes + ">> stream\n")) {
                table.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.getFilePointer()));
                file.writeBytes(object);
            }
            file.seek(file.getFilePointer() + bytes);
            file.writeBytes("\nendstream endobj\n");
            file.writeBytes(
                    table + "trailer <</Size 5/Root 1 0 R>>\nstartxref\n" + file.getFilePointer() + "\n%%EOF\n");
        }
    }
}
