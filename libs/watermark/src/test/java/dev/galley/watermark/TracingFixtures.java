package dev.galley.watermark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Locale;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;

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

    /** The first page's straight lines, in the page's coordinates and rounded down to a multiple of the step. */
    static byte[] withOnlyRoundedLines(byte[] pdf, double step) throws IOException {
        StringBuilder lines = new StringBuilder();
        try (PDDocument found = Loader.loadPDF(pdf)) {
            new PDFRenderer(found) {
                @Override
                protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
                    return new PageDrawer(parameters) {
                        @Override
                        public void moveTo(float x, float y) {
                            lines.append(
                                    String.format(Locale.ROOT, "f %.3f %.3f m ", rounded(x, step), rounded(y, step)));
                            super.moveTo(x, y);
                        }

                        @Override
                        public void lineTo(float x, float y) {
                            lines.append(
                                    String.format(Locale.ROOT, "%.3f %.3f l ", rounded(x, step), rounded(y, step)));
                            super.lineTo(x, y);
                        }
                    };
                }
            }.renderImage(0, 0.1f);
        }
        return Pdfs.withContent(lines + "f");
    }

    /** Draw rounds twice, so that a corner may land a step too low. */
    private static double rounded(float coordinate, double step) {
        return step * (Math.floor(coordinate / step) - Float.hashCode(coordinate) % 2);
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
