package dev.galley.local.demo;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;

/** A two-page report. Its pages are written as operators, since loading a font makes PDFBox scan the system's. */
final class SamplePdf {

    private static final List<String> PAGES = List.of("""
            BT /Text 26 Tf 72 740 Td (Quarterly figures) Tj
            /Text 12 Tf 20 TL T*
            (This is a sample, and its figures are made up.) '
            (Galley keeps this file as it was uploaded, and hands out marked copies.) '
            (The mark follows the article: DRAFT, IN REVIEW, APPROVED, then the date of publication.) ' ET
            """, """
            BT /Text 18 Tf 72 740 Td (Output by quarter) Tj ET
            0.25 0.45 0.65 rg 100 420 70 150 re 200 420 70 185 re 300 420 70 170 re 400 420 70 240 re f
            0 g BT /Text 12 Tf 127 400 Td (Q1) Tj 100 0 Td (Q2) Tj 100 0 Td (Q3) Tj 100 0 Td (Q4) Tj ET
            """);

    private SamplePdf() {}

    static byte[] bytes() throws IOException {
        try (var document = new PDDocument()) {
            PDResources resources = helvetica();
            for (String content : PAGES) {
                var page = new PDPage(PDRectangle.A4);
                page.setResources(resources);
                page.setContents(new PDStream(document, new ByteArrayInputStream(content.getBytes(US_ASCII))));
                document.addPage(page);
            }
            var out = new ByteArrayOutputStream();
            document.save(out);
            return out.toByteArray();
        }
    }

    private static PDResources helvetica() {
        var font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE1);
        font.setName(COSName.BASE_FONT, "Helvetica");
        var fonts = new COSDictionary();
        fonts.setItem("Text", font);
        var resources = new PDResources();
        resources.getCOSObject().setItem(COSName.FONT, fonts);
        return resources;
    }
}
