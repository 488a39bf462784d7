package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.io.SourceFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;

/** Draws a document's first page as a viewer shows it, within the limits on time and pixels. */
final class FirstPageRenderer extends PDFRenderer {

    private final ResourceBudget budget;

    private FirstPageRenderer(PDDocument document, ResourceBudget budget) {
        super(document);
        this.budget = budget;
        setSubsamplingAllowed(true);
    }

    static BufferedImage render(SourceFile source, int longSide) throws IOException {
        source.seek(0);
        try (PDDocument document = Loader.loadPDF(source)) {
            PDRectangle box = document.getPage(0).getCropBox();
            return new FirstPageRenderer(document, source.budget())
                    .renderImage(0, longSide / Math.max(box.getWidth(), box.getHeight()));
        }
    }

    @Override
    protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
        return new PageDrawer(parameters) {
            @Override
            protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
                budget.checkTime();
                super.processOperator(operator, operands);
            }

            @Override
            public void drawImage(PDImage image) throws IOException {
                budget.checkPixels((long) image.getWidth() * image.getHeight());
                super.drawImage(image);
            }
        };
    }
}
