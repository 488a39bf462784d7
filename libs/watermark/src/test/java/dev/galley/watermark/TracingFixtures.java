package dev.galley.watermark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** The PDFs that the tracing tests share. */
final class TracingFixtures {

    private TracingFixtures() {}

    /** One page with text in the form of a trace code, and one that is dark, rotated and cropped. */
    static byte[] twoPageOriginal() throws IOException {
        return Pdfs.buildCompressed(document -> {
            Pdfs.pageWithText(document, "Order 12345-67890");
            PDPage rotated = Pdfs.page(document, "0.2 g 0 0 900 900 re f");
            rotated.setRotation(90);
            rotated.setCropBox(new PDRectangle(100, 150, 300, 400));
        });
    }

    /** Deletes all text, forms and metadata, as someone would who wants the copy clean. */
    static byte[] withoutVisibleMarks(byte[] pdf) throws IOException {
        try (PDDocument found = Loader.loadPDF(pdf)) {
            return Pdfs.build(document -> {
                for (PDPage page : found.getPages()) {
                    String content = new String(page.getContents().readAllBytes(), ISO_8859_1);
                    PDPage bare = Pdfs.page(document, content.replaceAll("(?s)BT.*?ET|/\\w+ Do", ""));
                    bare.setMediaBox(page.getMediaBox());
                    bare.setCropBox(page.getCropBox());
                    bare.setRotation(page.getRotation());
                }
            });
        }
    }
}
