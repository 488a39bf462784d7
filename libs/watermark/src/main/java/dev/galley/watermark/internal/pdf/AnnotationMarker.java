package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.pdf.draw.ContentBuilder;
import dev.galley.watermark.internal.pdf.draw.FormEntries;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.scan.Geometry;
import dev.galley.watermark.internal.pdf.scan.Paint;
import dev.galley.watermark.internal.pdf.scan.PaintScanner;
import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.pdf.write.Reference;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws a page's marks once more inside each annotation that would hide them. One annotation above all others would
 * not do: viewers draw form fields last, and it would take their clicks.
 */
final class AnnotationMarker {

    /** Paint with a shorter side than this, in points, is a border or a letter. */
    private static final double MIN_HIDING_SIDE = 6;

    private static final int MAX_CLIP_RECTANGLES = 32;

    /** What is left hidden is worth a note from this share of the box around the marks. */
    private static final double MIN_NOTED_SHARE = 0.02;

    private enum Outcome {
        NO_APPEARANCE,
        UNREADABLE,
        HIDES_NOTHING,
        MARKED
    }

    private final PdfFile file;
    private final PaintScanner scanner;
    private final NewObjects newObjects;
    private final @Nullable COSBase fieldResources;
    private final boolean viewerDrawsFields;
    private final List<COSObject> originalAppearances = new ArrayList<>();
    private final List<Integer> coveredPages = new ArrayList<>();

    AnnotationMarker(PdfFile file, PaintScanner scanner, NewObjects newObjects) {
        COSDictionary form = file.catalog().getCOSDictionary(COSName.ACRO_FORM);
        this.file = file;
        this.scanner = scanner;
        this.newObjects = newObjects;
        this.fieldResources = form == null ? null : form.getItem(COSName.DR);
        this.viewerDrawsFields = form != null && form.getBoolean(COSName.NEED_APPEARANCES, false);
    }

    /**
     * Returns operators that go on the page beneath its marks. A viewer draws a field anew when it is filled in, and
     * its background would then hide the marks again, so the page takes that background over.
     *
     * @param marked where the marks lie, in the page's coordinates
     * @param marks a form that draws them there
     */
    String mark(List<Annotation> annotations, int page, Shape marked, Supplier<Reference> marks) {
        StringBuilder backgrounds = new StringBuilder();
        Rectangle2D bounds = marked.getBounds2D();
        double stillHidden = 0;
        for (Annotation annotation : annotations) {
            if (marked.intersects(annotation.rectangle())) {
                Optional<COSStream> appearance = annotation.appearance();
                Outcome outcome = appearance
                        .map(form -> markInside(annotation, form, marked, marks))
                        .orElse(Outcome.NO_APPEARANCE);
                boolean drawnByViewer = outcome == Outcome.NO_APPEARANCE || (viewerDrawsFields && annotation.isField());
                if (outcome == Outcome.MARKED || drawnByViewer) {
                    backgrounds.append(annotation.moveBackgroundToPage());
                }
                if (outcome == Outcome.UNREADABLE
                        || ((drawnByViewer || annotation.takesText()) && annotation.asksForBackground())) {
                    stillHidden += areaOf(annotation.rectangle().createIntersection(bounds));
                }
            }
        }
        if (stillHidden > MIN_NOTED_SHARE * areaOf(bounds)) {
            coveredPages.add(page);
        }
        return backgrounds.toString();
    }

    /** The forms that only new objects refer to. */
    List<COSObject> originalAppearances() {
        return originalAppearances;
    }

    /** The numbers of the pages on which an annotation may still hide a mark. */
    List<Integer> coveredPages() {
        return coveredPages;
    }

    private Outcome markInside(Annotation annotation, COSStream appearance, Shape marked, Supplier<Reference> marks) {
        Optional<Rectangle2D> box = Geometry.rectangle(appearance, COSName.BBOX);
        if (box.isEmpty()) {
            return Outcome.HIDES_NOTHING;
        }
        AffineTransform matrix = Geometry.matrixOf(appearance);
        AffineTransform toPage = fitting(Geometry.bounds(matrix, box.get()), annotation.rectangle());
        List<Rectangle2D> hiding = new ArrayList<>();
        boolean complete = scanner.scanForm(appearance, toPage, annotation.rectangle(), paint -> {
            if (hides(paint) && marked.intersects(paint.area())) {
                hiding.add(paint.area());
            }
        });
        if (!complete) {
            return Outcome.UNREADABLE;
        }
        if (hiding.isEmpty()) {
            return Outcome.HIDES_NOTHING;
        }
        try {
            // "Tx" holds what a viewer replaces when a field's value changes (12.7.3.3).
            ContentBuilder content = new ContentBuilder()
                    .add("/Tx BMC ")
                    .add("cm", matrix.createInverse())
                    .add("/Original Do ")
                    .add("cm", toPage.createInverse());
            (hiding.size() > MAX_CLIP_RECTANGLES ? List.of(annotation.rectangle()) : hiding)
                    .forEach(content::rectangle);
            content.add("W n /Marks Do EMC");
            String resources = "<</XObject<</Original " + asForm(appearance) + "/Marks " + marks.get() + ">>>>";
            String entries = new ContentBuilder()
                    .add(FormEntries.of(box.get(), resources) + "/Matrix[")
                    .add("]", matrix)
                    .toString();
            annotation.setAppearance(newObjects.add(NewStream.uncompressed(entries, content.toString())));
            return Outcome.MARKED;
        } catch (NoninvertibleTransformException flat) {
            return Outcome.HIDES_NOTHING;
        }
    }

    /** Gives an appearance what viewers supply when they draw it themselves, and returns a reference to it. */
    private String asForm(COSStream appearance) {
        appearance.setItem(COSName.SUBTYPE, COSName.FORM);
        if (!appearance.containsKey(COSName.RESOURCES)) {
            appearance.setItem(COSName.RESOURCES, fieldResources);
        }
        COSObjectKey key = appearance.getKey();
        originalAppearances.add(file.reference(key));
        return key.getNumber() + " " + key.getGeneration() + " R";
    }

    private static boolean hides(Paint paint) {
        return paint.opaque()
                && (paint.kind() == Paint.Kind.FILL || paint.kind() == Paint.Kind.IMAGE)
                && Math.min(paint.area().getWidth(), paint.area().getHeight()) >= MIN_HIDING_SIDE;
    }

    /** An appearance is scaled to fill its annotation's rectangle (12.5.5). */
    private static AffineTransform fitting(Rectangle2D box, Rectangle2D rectangle) {
        AffineTransform transform = AffineTransform.getTranslateInstance(rectangle.getX(), rectangle.getY());
        transform.scale(rectangle.getWidth() / box.getWidth(), rectangle.getHeight() / box.getHeight());
        transform.translate(-box.getX(), -box.getY());
        return transform;
    }

    private static double areaOf(Rectangle2D rectangle) {
        return rectangle.getWidth() * rectangle.getHeight();
    }
}
