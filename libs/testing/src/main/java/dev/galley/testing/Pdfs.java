package dev.galley.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** Makes PDFs to upload, and reads those that come back. */
public final class Pdfs {

    private Pdfs() {}

    /** A4 pages that say "Page 1", "Page 2" and so on. */
    public static byte[] withPages(int count) {
        return Unchecked.get(() -> save(numbered(count)));
    }

    public static byte[] needingAPassword() {
        return Unchecked.get(() -> {
            PDDocument document = numbered(1);
            document.protect(new StandardProtectionPolicy("owner", "user", new AccessPermission()));
            return save(document);
        });
    }

    /** Each page's characters in the order they are drawn, which keeps a slanted line in one piece. */
    public static List<String> pageTexts(byte[] pdf) {
        return Unchecked.get(() -> {
            try (PDDocument document = Loader.loadPDF(pdf)) {
                var reader = new DrawnText();
                reader.getText(document);
                return reader.pages;
            }
        });
    }

    private static PDDocument numbered(int count) throws IOException {
        var document = new PDDocument();
        var font = new PDType1Font(FontName.HELVETICA);
        for (int number = 1; number <= count; number++) {
            var page = new PDPage(PDRectangle.A4);
            document.addPage(page);
            try (var content = new PDPageContentStream(document, page)) {
                content.beginText();
                content.setFont(font, 14);
                content.newLineAtOffset(72, 740);
                content.showText("Page " + number);
                content.endText();
            }
        }
        return document;
    }

    private static byte[] save(PDDocument document) throws IOException {
        try (document) {
            var out = new ByteArrayOutputStream();
            document.save(out);
            return out.toByteArray();
        }
    }

    private static final class DrawnText extends PDFTextStripper {

        private final List<String> pages = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();

        @Override
        protected void processTextPosition(TextPosition character) {
            text.append(character.getUnicode());
        }

        @Override
        protected void endPage(PDPage page) {
            pages.add(text.toString());
            text.setLength(0);
        }
    }
}
