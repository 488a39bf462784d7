package dev.galley.watermark;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;

/** A page or an image as it is displayed. */
record RenderedPage(BufferedImage pixels) {

    private static final int NOTICEABLE = 16;

    static RenderedPage of(byte[] pdf) throws IOException {
        return of(pdf, 1);
    }

    static RenderedPage of(byte[] pdf, int page) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new RenderedPage(new PDFRenderer(document).renderImage(page - 1));
        }
    }

    /** Where a mark shows on the first page. */
    static Rectangle boundsOfMark(byte[] pdf, Mark mark) throws IOException {
        return of(Pdfs.marked(pdf, mark)).boundsOfDifference(of(pdf));
    }

    /** The pixels that differ noticeably. */
    List<Point> difference(RenderedPage other) {
        assertThat(pixels.getRaster().getBounds())
                .isEqualTo(other.pixels.getRaster().getBounds());
        List<Point> changed = new ArrayList<>();
        int[] own = rgb();
        int[] others = other.rgb();
        for (int i = 0; i < own.length; i++) {
            if (Math.abs(green(own[i]) - green(others[i])) > NOTICEABLE) {
                changed.add(new Point(i % pixels.getWidth(), i / pixels.getWidth()));
            }
        }
        return changed;
    }

    Rectangle boundsOfDifference(RenderedPage other) {
        Rectangle bounds = new Rectangle(-1, -1);
        difference(other).forEach(bounds::add);
        return bounds;
    }

    /** Allows for a few pixels that rounding shades differently. */
    void assertLooksLike(RenderedPage expected) {
        assertThat(difference(expected).size()).as("pixels that differ").isLessThan(20);
    }

    Set<Integer> colors() {
        return Arrays.stream(rgb()).mapToObj(argb -> argb & 0xffffff).collect(Collectors.toSet());
    }

    /** A rendered PDF page is RGB already, and converting it pixel by pixel would take longer than rendering it. */
    private int[] rgb() {
        int width = pixels.getWidth();
        int height = pixels.getHeight();
        return pixels.getType() == BufferedImage.TYPE_INT_RGB
                ? (int[]) pixels.getRaster().getDataElements(0, 0, width, height, null)
                : pixels.getRGB(0, 0, width, height, null, 0, width);
    }

    private static int green(int rgb) {
        return rgb >> 8 & 0xff;
    }
}
