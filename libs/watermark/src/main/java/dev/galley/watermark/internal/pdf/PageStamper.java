package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.layout.LinePlace;
import dev.galley.watermark.internal.layout.Sheet;
import dev.galley.watermark.internal.marker.MarkingJob;
import dev.galley.watermark.internal.pdf.content.ContentForms;
import dev.galley.watermark.internal.pdf.content.ContentIsolation;
import dev.galley.watermark.internal.pdf.content.ContentStream;
import dev.galley.watermark.internal.pdf.draw.ColorMode;
import dev.galley.watermark.internal.pdf.draw.FillColors;
import dev.galley.watermark.internal.pdf.draw.FormEntries;
import dev.galley.watermark.internal.pdf.draw.FormResources;
import dev.galley.watermark.internal.pdf.draw.ResourceNamer;
import dev.galley.watermark.internal.pdf.read.PageBox;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import dev.galley.watermark.internal.pdf.trace.HiddenCode;
import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.pdf.write.Reference;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/**
 * Adds the mark to each page's list of content streams. The page's own streams stay as they are, unless they
 * have a stray {@code Q}, and pages that are alike share all that is added.
 */
final class PageStamper {

    /** Pages with equal keys get the same marks. */
    private record Layout(
            PageBox box, Sheet sheet, @Nullable LinePlace line, int pageDigits, boolean selected) {}

    /** The streams that go before a page's own, and the operators that follow them. */
    private record Marks(List<Reference> before, String after, MarkContent.@Nullable Placed mark) {}

    private record NewForm(String entries, String content) {}

    private final MarkingJob job;
    private final PdfFile file;
    private final List<PdfPage> pages;
    private final NewObjects newObjects;
    private final AnnotationMarker annotationMarker;
    private final @Nullable RecipientContent recipient;
    private final ContentForms forms;
    private final PageResources names;
    private final FillColors colors;
    private final SharedStreams streams;
    private final MarkContent mark;

    private final Map<List<COSStream>, ContentIsolation> isolations = new HashMap<>();
    private final Map<ContentStream, Reference> repairedStreams = new HashMap<>();
    private final Map<Layout, Marks> marksByLayout = new HashMap<>();
    private final Map<NewForm, Reference> formsOfMarks = new HashMap<>();

    /** With recipient content, the pages become a base for recipients' copies. */
    PageStamper(
            MarkingJob job,
            PdfFile file,
            List<PdfPage> pages,
            NewObjects newObjects,
            ColorMode colorMode,
            AnnotationMarker annotationMarker,
            @Nullable RecipientContent recipient) {
        this.job = job;
        this.file = file;
        this.pages = pages;
        this.newObjects = newObjects;
        this.annotationMarker = annotationMarker;
        this.recipient = recipient;
        // PDF/A ties default colour spaces to the page, and limits how deep states are saved.
        this.forms = new ContentForms(file, recipient == null && colorMode == ColorMode.DEVICE);
        this.names = new PageResources(pages);
        this.colors = new FillColors(colorMode, newObjects);
        this.streams = new SharedStreams(newObjects);
        this.mark = new MarkContent(job, newObjects, colorMode, colors, streams, names);
    }

    void stamp() {
        for (int number = 1; number <= pages.size(); number++) {
            boolean selected = job.layout().selects(number, pages.size());
            if (selected || recipient != null) {
                stamp(pages.get(number - 1), number, selected);
            }
        }
        mark.defineFonts();
    }

    private void stamp(PdfPage original, int number, boolean selected) {
        job.budget().checkTime();
        Optional<PdfPage> withForm = forms.moveContentOf(original);
        PdfPage pdfPage = withForm.orElse(original);
        ContentIsolation isolation = withForm.isPresent()
                ? ContentForms.DRAWING_THE_FORM
                : isolations.computeIfAbsent(original.contents(), own -> ContentIsolation.of(own, file.decoder()));
        Sheet sheet = PageGeometry.sheetOf(pdfPage);
        LinePlace line = recipient == null ? null : recipient.placeLine(pdfPage, number, sheet);
        String digits = Integer.toString(number);
        Layout layout = new Layout(pdfPage.box(), sheet, line, digits.length(), selected);
        Marks marks = marksByLayout.computeIfAbsent(layout, this::marks);
        List<Annotation> annotations = Annotation.shownOn(pdfPage);
        String backgrounds = annotations.isEmpty()
                ? ""
                : annotationMarker.mark(
                        annotations, number, areaOf(marks, layout), () -> formOf(marks, layout, digits));

        COSArray contents = new COSArray();
        marks.before().forEach(contents::add);
        isolation.streams().forEach(stream -> contents.add(referenceTo(stream)));
        contents.add(streams.of(isolation.closing() + backgrounds + marks.after()));
        if (marks.mark() != null) {
            marks.mark().addTo(contents, pdfPage, digits);
        }
        pdfPage.dictionary().setItem(COSName.CONTENTS, contents);
        names.addTo(pdfPage);
    }

    private COSObject referenceTo(ContentStream original) {
        if (original.strayRestores().isEmpty()) {
            return file.reference(original.stored().getKey());
        }
        return repairedStreams.computeIfAbsent(
                original,
                any -> newObjects.add(
                        NewStream.compressedFrom("", sink -> original.copyWithoutStrayRestores(file.decoder(), sink))));
    }

    private Marks marks(Layout page) {
        List<Reference> before = recipient == null
                ? List.of(streams.of(ContentIsolation.OPENING))
                : recipient.hiddenCode(
                        page.box(), colors.set(HiddenCode.WHITE, names), ContentIsolation.OPENING, streams);
        if (!page.selected()) {
            return new Marks(before, line(page, names), null);
        }
        MarkContent.Placed placed =
                mark.at(job.layout().place(page.sheet(), page.pageDigits(), pages.size(), page.line()), page.box());
        return new Marks(before, line(page, names) + placed.opening(), placed);
    }

    private String line(Layout page, ResourceNamer resources) {
        return recipient == null || page.line() == null ? "" : recipient.line(page.line(), page.box(), resources);
    }

    /** In the page's own coordinates. */
    private static Shape areaOf(Marks marks, Layout page) {
        Path2D area = new Path2D.Double();
        if (marks.mark() != null) {
            area.append(marks.mark().placement().area(), false);
        }
        if (page.line() != null) {
            area.append(page.line().bounds(), false);
        }
        return area.createTransformedShape(page.box().fromDisplayed(new AffineTransform()));
    }

    private Reference formOf(Marks marks, Layout page, String digits) {
        FormResources resources = new FormResources();
        String content = line(page, resources)
                + (marks.mark() == null ? "" : marks.mark().outlines(digits, resources));
        PageBox box = page.box();
        String entries = FormEntries.of(
                new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()), resources.toString());
        return formsOfMarks.computeIfAbsent(
                new NewForm(entries, content), any -> newObjects.add(NewStream.compressed(entries, content)));
    }
}
