package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.io.SourceFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;

/** Draws a page as a viewer shows it, within the limits on time and pixels. */
final class PageRenderer extends PDFRenderer {

    /** One pixel to a point on A4. */
    private static final int SIDE_WITHOUT_TEXT = 842;

    /** For each colour. PDFBox unpacks a picture whole, and an A4 scan at 300 dpi just fits. */
    private static final long MAX_SAMPLE_BITS = 80_000_000;

    private static final Set<String> TEXT_OPERATORS = Set.of("Tf", "Tj", "TJ", "'", "\"");

    private final ResourceBudget budget;
    private final boolean withText;

    private PageRenderer(PDDocument document, ResourceBudget budget, boolean withText) {
        super(document);
        this.budget = budget;
        this.withText = withText;
        setSubsamplingAllowed(true);
    }

    /** Closing the document closes the source. */
    static PDDocument open(SourceFile source) throws IOException {
        source.seek(0);
        return Loader.loadPDF(source);
    }

    static BufferedImage renderFirstPage(SourceFile source, int longSide) throws IOException {
        try (PDDocument document = open(source)) {
            return new PageRenderer(document, source.budget(), true).render(0, longSide);
        }
    }

    /** Leaves out the text, so that the machine's fonts do not matter, and pictures that would take much memory. */
    static BufferedImage renderWithoutText(PDDocument document, int index, ResourceBudget budget) throws IOException {
        PageRenderer renderer = new PageRenderer(document, budget, false);
        renderer.setAnnotationsFilter(any -> false);
        return renderer.render(index, SIDE_WITHOUT_TEXT);
    }

    private BufferedImage render(int index, int longSide) throws IOException {
        PDRectangle box = document.getPage(index).getCropBox();
        return renderImage(index, longSide / Math.max(box.getWidth(), box.getHeight()));
    }

    @Override
    protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
        return new PageDrawer(parameters) {
            @Override
            protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
                budget.checkTime();
                if (withText || !TEXT_OPERATORS.contains(operator.getName())) {
                    super.processOperator(operator, operands);
                }
            }

            @Override
            public void drawImage(PDImage image) throws IOException {
                long pixels = (long) image.getWidth() * image.getHeight();
                budget.checkPixels(pixels);
                if (withText || pixels * image.getBitsPerComponent() <= MAX_SAMPLE_BITS) {
                    super.drawImage(image);
                }
            }
        };
    }
}
