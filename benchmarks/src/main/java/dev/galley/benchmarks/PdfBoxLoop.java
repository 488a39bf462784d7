package dev.galley.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** The usual loop over the pages with PDFBox, with no embedded font and no compression. */
final class PdfBoxLoop implements Tool {

    @Override
    public String name() {
        return "PDFBox loop";
    }

    @Override
    public void mark(byte[] original, OutputStream target) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(original)) {
            pdf.setAllSecurityToBeRemoved(true);
            PDType1Font font = new PDType1Font(FontName.HELVETICA);
            PDExtendedGraphicsState translucent = new PDExtendedGraphicsState();
            translucent.setNonStrokingAlphaConstant(0.35f);
            for (PDPage page : pdf.getPages()) {
                try (var content = new PDPageContentStream(pdf, page, AppendMode.APPEND, false, true)) {
                    content.setGraphicsStateParameters(translucent);
                    content.beginText();
                    content.setFont(font, 40);
                    content.setTextMatrix(Matrix.getRotateInstance(0.96, 130, 170));
                    content.showText(TEXT);
                    content.endText();
                }
            }
            pdf.save(target, CompressParameters.NO_COMPRESSION);
        }
    }
}
