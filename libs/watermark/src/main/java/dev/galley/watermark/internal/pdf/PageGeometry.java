package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.layout.Sheet;
import dev.galley.watermark.internal.pdf.read.PageBox;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import dev.galley.watermark.internal.pdf.scan.Geometry;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import org.apache.pdfbox.cos.COSName;

/** Translates a page's own coordinates to those of the page as it is displayed. */
final class PageGeometry {

    private PageGeometry() {}

    static Sheet sheetOf(PdfPage page) {
        Sheet whole = Sheet.untrimmed(page.box().pageSize());
        return Geometry.rectangle(page.dictionary(), COSName.TRIM_BOX)
                .map(trim -> Geometry.bounds(toDisplayed(page.box()), trim).createIntersection(whole.trim()))
                .filter(trim -> !trim.isEmpty())
                .map(trim -> new Sheet(whole.size(), trim))
                .orElse(whole);
    }

    static AffineTransform toDisplayed(PageBox box) {
        try {
            return box.fromDisplayed(new AffineTransform()).createInverse();
        } catch (NoninvertibleTransformException infiniteUserUnit) {
            return new AffineTransform();
        }
    }
}
